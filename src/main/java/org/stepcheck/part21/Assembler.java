package org.stepcheck.part21;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.stepcheck.finding.Category;
import org.stepcheck.finding.Finding;
import org.stepcheck.finding.Position;

/** Makes one file of its parsed pieces, and runs the checks that need all of them. */
final class Assembler {
  private final List<Piece> pieces;
  private final Oddities oddities;
  private final Charset legacy;
  private final Source source;
  private final Linker linker;
  private final InstanceGraph graph;
  private final CappedFindings findings = new CappedFindings();
  private final List<FrameEntity> headerEntities = new ArrayList<>();
  private final List<FrameEntity> sections = new ArrayList<>();
  private final Map<String, Position> edition3Features = new LinkedHashMap<>();

  Assembler(List<Piece> pieces, Oddities oddities, ReadOptions options) {
    this.pieces = pieces;
    this.oddities = oddities;
    List<Segment> segments = new ArrayList<>();
    for (Piece piece : pieces) {
      segments.add(piece.segment);
    }
    legacy = StringSurvey.legacyCharset(pieces);
    source = new Source(segments, legacy);
    linker = new Linker(pieces, source, options);
    graph = linker.graph();
  }

  /** A file of which there is nothing to say but the one finding. */
  Part21File abandoned(Finding finding) {
    Position position = finding.position();
    Finding placed =
        position.isKnown()
            ? CappedFindings.shifted(finding, source.base(Math.max(0, pieces.size() - 1)))
            : finding.withPosition(Position.ofBytes(0, 0));
    return new Part21File(graph, Header.NONE, List.of(), List.of(placed), false, true);
  }

  Part21File assemble(List<Finding> earlier) {
    findings.addAll(earlier);
    boolean textIsLost = false;
    for (int piece = 0; piece < pieces.size(); piece++) {
      collect(piece);
      textIsLost |= pieces.get(piece).cutShort || pieces.get(piece).lostText;
    }
    HeaderCheck header = new HeaderCheck(headerEntities);
    boolean headerIsLost = pieces.get(0).lostHeaderText || (textIsLost && sections.isEmpty());
    findings.addAll(header.check(sections, edition3Features, headerIsLost));
    for (int piece = 0; piece < pieces.size(); piece++) {
      StringSurvey.inspect(
          pieces.get(piece), legacy, header.header().implementationLevel().startsWith("4"));
      oddities.addAll(pieces.get(piece).scanner.oddities, source.base(piece));
    }
    if (!graph.seemsToUseShortNames()) {
      unsortedParts();
    }
    findings.addAll(oddities.findings(legacy.name()));
    ReferenceCheck.run(pieces, linker, textIsLost, findings);
    if (sections.isEmpty()
        && !textIsLost
        && !header.header().implementationLevel().startsWith("4")) {
      findings.add(
          Finding.of(Category.SYNTAX, "missing-section", "the file has no DATA section")
              .withPosition(Position.ofBytes(0, 1)));
    }
    return new Part21File(graph, header.header(), sections(), findings.toList(), true, textIsLost);
  }

  private void collect(int number) {
    Piece piece = pieces.get(number);
    findings.addAll(piece.findings, source.base(number));
    for (Piece.Frame frame : piece.headerEntities) {
      headerEntities.add(new FrameEntity(graph, number, linker.firstCell(number), frame));
    }
    for (Piece.Frame frame : piece.sections) {
      sections.add(new FrameEntity(graph, number, linker.firstCell(number), frame));
    }
    for (Map.Entry<String, Integer> feature : piece.edition3Features.entrySet()) {
      edition3Features.putIfAbsent(
          feature.getKey(), graph.position(number, feature.getValue(), false));
    }
  }

  private List<Section> sections() {
    List<Section> all = new ArrayList<>();
    int end = graph.size();
    for (int i = sections.size() - 1; i >= 0; i--) {
      FrameEntity section = sections.get(i);
      int first = linker.firstInstance(section.segment()) + section.frame().before();
      all.add(new Section(section.string(1), first, end));
      end = first;
    }
    Collections.reverse(all);
    return all;
  }

  /** Parts are sorted by their full names, so this cannot be told from short ones. */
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
        oddities.note(Oddity.UNSORTED_PARTS, position.offset(), position.length());
      }
    }
  }
}
