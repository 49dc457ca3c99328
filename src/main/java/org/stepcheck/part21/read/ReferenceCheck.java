package org.stepcheck.part21.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.stepcheck.finding.Category;
import org.stepcheck.finding.Finding;
import org.stepcheck.finding.Position;
import org.stepcheck.finding.Related;
import org.stepcheck.finding.Severity;
import org.stepcheck.part21.InstanceGraph;
import org.stepcheck.part21.text.NumberTokens;
import org.stepcheck.support.IntList;

/** Reports ids that are defined twice, that are not defined, or that lead out of the file. */
final class ReferenceCheck {
  private static final int MAX_RELATED = 10;
  private static final String DANGLING = "dangling-reference";

  private final List<ParsedSegment> parsedSegments;
  private final ReferenceLinker linker;
  private final InstanceGraph graph;
  private final CappedFindings findings;
  private final Set<String> external = new HashSet<>();

  private ReferenceCheck(
      List<ParsedSegment> parsedSegments, ReferenceLinker linker, CappedFindings findings) {
    this.findings = findings;
    this.parsedSegments = parsedSegments;
    this.linker = linker;
    this.graph = linker.graph();
  }

  /**
   * If text was lost, dangling references are not reported, since their targets may have been in
   * it.
   */
  static void run(
      List<ParsedSegment> parsedSegments,
      ReferenceLinker linker,
      boolean textIsLost,
      CappedFindings findings) {
    ReferenceCheck check = new ReferenceCheck(parsedSegments, linker, findings);
    check.externals();
    if (!textIsLost) {
      check.dangling();
    }
    check.duplicates();
  }

  private void externals() {
    Position first = Position.NONE;
    for (int segmentNumber = 0; segmentNumber < parsedSegments.size(); segmentNumber++) {
      for (ParsedSegment.External name : parsedSegments.get(segmentNumber).externals) {
        Position position = graph.position(segmentNumber, name.offset(), true);
        first = first.isKnown() ? first : position;
        if (graph.indexOf(name.id()) >= 0
            || external.contains("#" + name.id())
            || external.contains("@" + name.id())) {
          findings.add(
              Finding.of(
                      Category.REFERENCE,
                      "duplicate-id",
                      "the number " + name.id() + " is defined both here and elsewhere in the file")
                  .withInstance(name.id(), null)
                  .withPosition(position));
        }
        external.add((name.isValue() ? "@" : "#") + name.id());
      }
    }
    if (!external.isEmpty()) {
      String message =
          "what the REFERENCE section takes from other files was not checked"
              + Finding.timesInFile(external.size())
              + "; --follow checks those files";
      findings.add(
          Finding.of(Category.COVERAGE, "external-reference", message)
              .withSeverity(Severity.WARNING)
              .withPosition(first));
    }
  }

  private void dangling() {
    Map<String, Finding> byName = new LinkedHashMap<>();
    long pastCap = 0;
    for (int segmentNumber = 0; segmentNumber < parsedSegments.size(); segmentNumber++) {
      IntList offsets = linker.unresolved(segmentNumber);
      int[] sorted = offsets.toArray();
      Arrays.sort(sorted);
      byte[] bytes = parsedSegments.get(segmentNumber).segment.bytes;
      for (int offset : sorted) {
        String name = nameAt(bytes, offset);
        int user = linker.instanceAt(segmentNumber, offset);
        if (external.contains(name) || (user >= 0 && graph.shape(user).broken())) {
          continue;
        }
        if (byName.size() < CappedFindings.MAX_PER_CODE || byName.containsKey(name)) {
          byName.put(
              name,
              withUse(byName.get(name), name, user, graph.position(segmentNumber, offset, true)));
        } else {
          pastCap++;
        }
      }
    }
    findings.addAll(new ArrayList<>(byName.values()));
    findings.count(DANGLING, pastCap);
  }

  private static String nameAt(byte[] bytes, int offset) {
    long id = NumberTokens.integer(bytes, offset + 1);
    return id == Long.MAX_VALUE
        ? "an instance name of " + (char) bytes[offset] + id + " or above"
        : (char) bytes[offset] + Long.toString(id);
  }

  private Finding withUse(@Nullable Finding earlier, String name, int user, Position position) {
    if (earlier == null) {
      String message =
          (user < 0 ? "this" : graph.label(user))
              + " refers to "
              + name
              + ", which the file does not define";
      Finding finding = Finding.of(Category.REFERENCE, DANGLING, message);
      return (user < 0 ? finding : graph.at(finding, user)).withPosition(position);
    }
    if (earlier.related().size() >= MAX_RELATED) {
      return earlier;
    }
    List<Related> related = new ArrayList<>(earlier.related());
    related.add(
        new Related(user < 0 ? Finding.NO_INSTANCE : graph.id(user), position, "also used here"));
    return earlier.withRelated(related);
  }

  private void duplicates() {
    IntList duplicates = linker.duplicates();
    for (int i = 0; i < duplicates.size(); i++) {
      int again = duplicates.get(i);
      int first = graph.indexOf(graph.id(again));
      Finding finding =
          Finding.of(
              Category.REFERENCE,
              "duplicate-id",
              "#" + graph.id(again) + " is defined twice, so importers may take either");
      findings.add(
          graph
              .at(finding, again)
              .withRelated(List.of(graph.related(first, "first defined here"))));
      linker.distrust(again);
      linker.distrust(first);
    }
  }
}
