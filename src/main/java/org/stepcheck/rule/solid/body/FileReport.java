package org.stepcheck.rule.solid.body;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.stepcheck.finding.CountText;
import org.stepcheck.finding.Finding;
import org.stepcheck.part21.InstanceGraph;
import org.stepcheck.rule.NotCheckedCounter;
import org.stepcheck.rule.RuleContext;
import org.stepcheck.rule.solid.SolidPack;
import org.stepcheck.shape.brep.ShapeContext;
import org.stepcheck.shape.unit.NumberFormatter;

/**
 * Gathers what is found in all bodies of a file. Thread-safe, and the result does not depend on the
 * order in which the bodies are finished.
 */
public final class FileReport {
  /** The gaps of one context that are above its uncertainty, yet small enough for importers. */
  private record SmallGaps(int count, int edge, double width, String what, double declared) {
    SmallGaps plus(SmallGaps more) {
      SmallGaps widest =
          more.width > width || (more.width == width && more.edge < edge) ? more : this;
      return new SmallGaps(count + more.count, widest.edge, widest.width, widest.what, declared);
    }
  }

  /** A kind of item, and why some of them were not judged. */
  private record Omission(String pack, String noun, String reason) {}

  private final InstanceGraph graph;

  /** Bodies may share a shell or a context, whose fault is still one fault. */
  private final Map<String, Finding> findings = new TreeMap<>();

  private final Map<Omission, BitSet> passedOver = new HashMap<>();
  private final Map<Integer, SmallGaps> smallGaps = new TreeMap<>();

  FileReport(InstanceGraph graph) {
    this.graph = graph;
  }

  synchronized void add(Finding finding) {
    findings.merge(
        finding.key() + " " + finding.instance(),
        finding,
        (first, second) -> first.message().compareTo(second.message()) <= 0 ? first : second);
  }

  /** Counts an item that could not be checked. */
  public void notChecked(String noun, String reason, int instance) {
    notChecked(SolidPack.NAME, noun, reason, instance);
  }

  /** The same, for a check of another pack. */
  public synchronized void notChecked(String pack, String noun, String reason, int instance) {
    passedOver.computeIfAbsent(new Omission(pack, noun, reason), key -> new BitSet()).set(instance);
  }

  /** A gap that only draws a warning; {@code what} says what it lies between. */
  public synchronized void addSmallGap(ShapeContext space, int edge, double width, String what) {
    smallGaps.merge(
        space.context(), new SmallGaps(1, edge, width, what, space.uncertainty()), SmallGaps::plus);
  }

  synchronized void reportTo(RuleContext context) {
    for (Finding finding : findings.values()) {
      context.report(finding);
    }
    for (Map.Entry<Integer, SmallGaps> gaps : smallGaps.entrySet()) {
      context.report(warning(gaps.getKey(), gaps.getValue()));
    }
    for (Map.Entry<Omission, BitSet> items : passedOver.entrySet()) {
      NotCheckedCounter counter = new NotCheckedCounter(items.getKey().pack, items.getKey().noun);
      items.getValue().stream().forEach(item -> counter.add(item, items.getKey().reason));
      counter.report(context);
    }
  }

  private Finding warning(int context, SmallGaps gaps) {
    String message =
        "this context declares an uncertainty of "
            + NumberFormatter.beside(gaps.declared, gaps.width)
            + " mm"
            + (gaps.count == 1
                ? ", but there is a gap of "
                : ", but " + CountText.grouped(gaps.count) + " gaps are wider, up to ")
            + NumberFormatter.beside(gaps.width, gaps.declared)
            + " mm between "
            + gaps.what;
    return graph
        .at(SolidPack.fault("solid.declared_uncertainty", message), context)
        .withRelated(List.of(graph.related(gaps.edge, "the edge with the widest gap")));
  }
}
