package org.stepcheck.rule.assembly;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.stepcheck.finding.Related;
import org.stepcheck.finding.Severity;
import org.stepcheck.geometry.Transform;
import org.stepcheck.geometry.Vector;
import org.stepcheck.rule.NotCheckedCounter;
import org.stepcheck.rule.assembly.AssemblyContext.Occurrence;
import org.stepcheck.shape.brep.UnreadablePart;
import org.stepcheck.shape.product.Component;
import org.stepcheck.shape.product.Placement;
import org.stepcheck.shape.product.ProductShape;
import org.stepcheck.shape.unit.NumberFormatter;

/** Each placement can be worked out, and gives its component one undistorted place of its own. */
final class TransformCheck {
  private static final double SAME_PLACE_MILLIMETRES = 1e-4;
  private static final double SAME_DIRECTION = 1e-6;

  private final AssemblyContext assemblies;

  TransformCheck(AssemblyContext assemblies) {
    this.assemblies = assemblies;
  }

  static boolean areEqual(Transform one, Transform other) {
    return one.origin().distance(other.origin()) <= SAME_PLACE_MILLIMETRES
        && one.x().distance(other.x()) <= SAME_DIRECTION
        && one.y().distance(other.y()) <= SAME_DIRECTION
        && one.z().distance(other.z()) <= SAME_DIRECTION;
  }

  void run() {
    checkProblems();
    Map<List<Object>, Occurrence> placed = new HashMap<>();
    for (Occurrence occurrence : assemblies.unreported()) {
      Transform transform = occurrence.component().transform();
      if (transform != null
          && assemblies.hasGeometry(occurrence.component().shape())
          && !assemblies.isInAPlane(occurrence.component())) {
        checkAgreement(occurrence, transform);
        checkRigid(occurrence, transform);
        Occurrence earlier = placed.putIfAbsent(placeOf(occurrence, transform), occurrence);
        if (earlier != null) {
          // It may be one usage written twice.
          assemblies.doubt(occurrence.usage());
          assemblies.report(
              Severity.WARNING,
              "coincident",
              occurrence.usage(),
              occurrence.title() + " is in the same place as another occurrence of it",
              List.of(assemblies.related(earlier.usage(), "the other occurrence")));
        }
      }
    }
    checkRepeats(placed.keySet());
  }

  /** A mapped item that shows an occurrence again must show it where one is placed. */
  private void checkRepeats(Set<List<Object>> places) {
    for (Occurrence occurrence : assemblies.unreported()) {
      Component component = occurrence.component();
      Placement repeat = component.repeat();
      Transform first = component.transform();
      Transform second = repeat == null ? null : repeat.transform();
      if (repeat == null
          || first == null
          || second == null
          || !assemblies.hasGeometry(component.shape())
          || assemblies.isInAPlane(component)) {
        continue;
      }
      // Nothing says which of several like occurrences the mapped item stands for.
      if (areEqual(first, second) || places.contains(placeOf(occurrence, second))) {
        String message =
            occurrence.title() + " is also shown by a mapped item, so it may arrive twice";
        List<Related> related = List.of(assemblies.related(repeat.link(), "the mapped item"));
        assemblies.report(Severity.WARNING, "coincident", occurrence.usage(), message, related);
      } else {
        reportTwice(occurrence, first, repeat, second);
      }
    }
  }

  private static List<Object> placeOf(Occurrence occurrence, Transform transform) {
    return List.of(occurrence.parent(), occurrence.component().shape(), rounded(transform));
  }

  private void checkProblems() {
    NotCheckedCounter notChecked = new NotCheckedCounter(AssemblyPack.NAME, "placement");
    Set<Integer> reported = new HashSet<>();
    for (ProductShape shape : assemblies.products.shapes()) {
      for (Component component : shape.components()) {
        for (Placement placement : component.placements()) {
          UnreadablePart problem = placement.problem();
          if (problem == null || assemblies.isReported(component)) {
            continue;
          }
          switch (problem.cause()) {
            case FAULTY_VALUE ->
                notChecked.add(placement.link(), "a value or unit that it needs cannot be read");
            case UNSUPPORTED -> notChecked.add(placement.link(), "it is of an unusual kind");
            default -> {
              if (reported.add(problem.instance())) {
                reportInvalid(component, placement, problem);
              }
            }
          }
        }
      }
    }
    notChecked.report(assemblies.context);
  }

  private void reportInvalid(Component component, Placement placement, UnreadablePart problem) {
    String message =
        "the placement of "
            + AssemblyContext.titleOf(component)
            + " cannot be worked out from "
            + assemblies.graph.label(problem.instance())
            + ": "
            + problem.reason();
    assemblies.report(
        Severity.ERROR,
        "invalid_placement",
        problem.instance(),
        message,
        List.of(assemblies.related(placement.link(), "the placement")));
  }

  /**
   * Compares only placements of the same representation, since alternative ones may have different
   * frames.
   */
  private void checkAgreement(Occurrence occurrence, Transform transform) {
    Placement first = occurrence.component().placements().get(0);
    for (Placement other : occurrence.component().placements()) {
      Transform second = other.transform();
      if (second != null
          && other.child().representation() == first.child().representation()
          && !areEqual(transform, second)) {
        reportTwice(occurrence, transform, other, second);
        return;
      }
    }
  }

  private void reportTwice(
      Occurrence occurrence, Transform first, Placement other, Transform second) {
    int link = occurrence.component().placements().get(0).link();
    assemblies.report(
        Severity.ERROR,
        "placed_twice",
        occurrence.usage(),
        occurrence.title() + " has two placements that differ",
        List.of(
            assemblies.related(link, "at " + NumberFormatter.of(first.origin()) + " mm"),
            assemblies.related(other.link(), "at " + NumberFormatter.of(second.origin()) + " mm")));
  }

  private void checkRigid(Occurrence occurrence, Transform transform) {
    boolean scales = Math.abs(transform.scale() - 1) > SAME_DIRECTION;
    if (scales || transform.mirrors()) {
      assemblies.doubt(occurrence.usage());
      String scaled = "scaled by " + NumberFormatter.of(transform.scale(), 6);
      String how = !scales ? "mirrored" : transform.mirrors() ? "mirrored and " + scaled : scaled;
      int link = occurrence.component().placements().get(0).link();
      assemblies.report(
          Severity.ERROR,
          "distorted",
          occurrence.usage(),
          occurrence.title() + " is " + how + " by its placement",
          List.of(assemblies.related(link, "the placement")));
    }
  }

  private static List<List<Double>> rounded(Transform transform) {
    return List.of(
        rounded(transform.x(), SAME_DIRECTION),
        rounded(transform.y(), SAME_DIRECTION),
        rounded(transform.z(), SAME_DIRECTION),
        rounded(transform.origin(), SAME_PLACE_MILLIMETRES));
  }

  /** Adding zero makes -0 and 0 equal. */
  private static List<Double> rounded(Vector vector, double step) {
    return List.of(
        Math.rint(vector.x() / step) + 0.0,
        Math.rint(vector.y() / step) + 0.0,
        Math.rint(vector.z() / step) + 0.0);
  }
}
