package org.stepcheck.part21.read;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.stepcheck.finding.Category;
import org.stepcheck.finding.Finding;
import org.stepcheck.finding.Position;
import org.stepcheck.part21.ExternalLinks;
import org.stepcheck.part21.Header;
import org.stepcheck.part21.InstanceGraph;
import org.stepcheck.part21.Part21File;
import org.stepcheck.part21.Section;
import org.stepcheck.part21.Source;
import org.stepcheck.part21.ValueKind;
import org.stepcheck.part21.text.Segment;
import org.stepcheck.part21.text.ToleratedSyntax;
import org.stepcheck.part21.text.ToleratedSyntaxCounts;

/** Makes one file of its parsed segments, and runs the checks that need all of them. */
final class SegmentMerger {
  private final List<ParsedSegment> parsedSegments;
  private final ToleratedSyntaxCounts tolerated;
  private final Charset legacy;
  private final Source source;
  private final ReferenceLinker linker;
  private final InstanceGraph graph;
  private final CappedFindings findings = new CappedFindings();
  private final List<HeaderRecord> headerEntities = new ArrayList<>();
  private final List<HeaderRecord> sections = new ArrayList<>();
  private final Map<String, Position> edition3Features = new LinkedHashMap<>();

  SegmentMerger(
      List<ParsedSegment> parsedSegments, ToleratedSyntaxCounts tolerated, ReadOptions options) {
    this.parsedSegments = parsedSegments;
    this.tolerated = tolerated;
    List<Segment> segments = new ArrayList<>();
    for (ParsedSegment parsed : parsedSegments) {
      segments.add(parsed.segment);
    }
    legacy = StringEncodingCheck.legacyCharset(parsedSegments);
    source = new Source(segments, legacy);
    linker = new ReferenceLinker(parsedSegments, source, options);
    graph = linker.graph();
  }

  /** A file of which there is nothing to say but the one finding. */
  Part21File aborted(Finding finding) {
    Position position = finding.position();
    Finding placed =
        position.isKnown()
            ? CappedFindings.shifted(finding, source.base(Math.max(0, parsedSegments.size() - 1)))
            : finding.withPosition(Position.ofBytes(0, 0));
    return new Part21File(graph, Header.NONE, List.of(), List.of(placed), false, true);
  }

  Part21File assemble(List<Finding> earlier) {
    findings.addAll(earlier);
    boolean textIsLost = false;
    for (int segmentNumber = 0; segmentNumber < parsedSegments.size(); segmentNumber++) {
      collect(segmentNumber);
      textIsLost |=
          parsedSegments.get(segmentNumber).cutShort || parsedSegments.get(segmentNumber).lostText;
    }
    HeaderCheck header = new HeaderCheck(headerEntities);
    boolean headerIsLost =
        parsedSegments.get(0).lostHeaderText || (textIsLost && sections.isEmpty());
    findings.addAll(header.check(sections, edition3Features, headerIsLost));
    StringEncodingCheck strings =
        new StringEncodingCheck(legacy, header.header().implementationLevel().startsWith("4"));
    for (int segmentNumber = 0; segmentNumber < parsedSegments.size(); segmentNumber++) {
      strings.inspect(parsedSegments.get(segmentNumber), source.base(segmentNumber));
      tolerated.addAll(
          parsedSegments.get(segmentNumber).scanner.tolerated, source.base(segmentNumber));
    }
    if (!graph.seemsToUseShortNames()) {
      unsortedParts();
    }
    findings.addAll(tolerated.findings(legacy.name()));
    findings.addAll(strings.findings());
    ReferenceCheck.run(parsedSegments, linker, textIsLost, findings);
    if (sections.isEmpty()
        && !textIsLost
        && !header.header().implementationLevel().startsWith("4")) {
      findings.add(
          Finding.of(Category.SYNTAX, "missing-section", "the file has no DATA section")
              .withPosition(Position.ofBytes(0, 1)));
    }
    return new Part21File(
        graph, header.header(), sections(), findings.toList(), true, textIsLost, links());
  }

  private ExternalLinks links() {
    List<ExternalLinks.Address> addresses = new ArrayList<>();
    for (HeaderRecord entity : headerEntities) {
      if (entity.keyword().equals("SCHEMA_POPULATION") && entity.count() > 0) {
        addPopulationFiles(entity, addresses);
      }
    }
    Set<String> anchors = new HashSet<>();
    for (int segmentNumber = 0; segmentNumber < parsedSegments.size(); segmentNumber++) {
      anchors.addAll(parsedSegments.get(segmentNumber).anchors);
      for (Map.Entry<Integer, String> address :
          parsedSegments.get(segmentNumber).addresses.entrySet()) {
        addresses.add(
            new ExternalLinks.Address(
                address.getValue(), graph.position(segmentNumber, address.getKey(), true)));
      }
    }
    return new ExternalLinks(addresses, anchors);
  }

  /** Each file is a list of its address, its time stamp and its digest. */
  private void addPopulationFiles(HeaderRecord entity, List<ExternalLinks.Address> addresses) {
    long files = entity.parameter(0);
    for (int i = 0; InstanceGraph.kind(files) == ValueKind.LIST && i < graph.size(files); i++) {
      long file = graph.item(files, i);
      if (InstanceGraph.kind(file) == ValueKind.LIST
          && graph.size(file) > 0
          && InstanceGraph.kind(graph.item(file, 0)) == ValueKind.STRING) {
        addresses.add(
            new ExternalLinks.Address(graph.string(graph.item(file, 0)), entity.position()));
      }
    }
  }

  private void collect(int number) {
    ParsedSegment parsed = parsedSegments.get(number);
    findings.addAll(parsed.findings, source.base(number));
    for (ParsedSegment.Frame frame : parsed.headerEntities) {
      headerEntities.add(new HeaderRecord(graph, number, linker.firstCell(number), frame));
    }
    for (ParsedSegment.Frame frame : parsed.sections) {
      sections.add(new HeaderRecord(graph, number, linker.firstCell(number), frame));
    }
    for (Map.Entry<String, Integer> feature : parsed.edition3Features.entrySet()) {
      edition3Features.putIfAbsent(
          feature.getKey(), graph.position(number, feature.getValue(), false));
    }
  }

  private List<Section> sections() {
    List<Section> all = new ArrayList<>();
    int end = graph.size();
    for (int i = sections.size() - 1; i >= 0; i--) {
      HeaderRecord section = sections.get(i);
      int first = linker.firstInstance(section.segment()) + section.frame().before();
      all.add(new Section(section.string(1), first, end));
      end = first;
    }
    Collections.reverse(all);
    return all;
  }

  /**
   * Notes complex instances whose parts are out of order. The order goes by full names, so this
   * cannot be checked with short ones.
   */
  private void unsortedParts() {
    BitSet unsorted = new BitSet();
    for (int number = 0; number < graph.shapes().size(); number++) {
      List<String> keywords = graph.shapes().get(number).keywords();
      for (int i = 1; i < keywords.size(); i++) {
        if (keywords.get(i - 1).compareTo(keywords.get(i)) > 0) {
          unsorted.set(number);
        }
      }
    }
    for (int instance = 0; !unsorted.isEmpty() && instance < graph.size(); instance++) {
      if (unsorted.get(graph.shapeNumber(instance))) {
        Position position = graph.position(instance);
        tolerated.note(ToleratedSyntax.UNSORTED_PARTS, position.offset(), position.length());
      }
    }
  }
}
