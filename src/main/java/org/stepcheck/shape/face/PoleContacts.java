package org.stepcheck.shape.face;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stepcheck.geometry.CurveSamples;
import org.stepcheck.geometry.CurveSegment;
import org.stepcheck.geometry.Pole;
import org.stepcheck.geometry.Vector;

/** Finds where an edge touches the poles of a surface, at which its parameters jump. */
final class PoleContacts {
  /** A point this close to a pole, as a share of the edge's reach from it, is on the pole. */
  private static final double TOUCHING = 1e-4;

  /** In millimetres, for an edge that is itself no more than a point. */
  private static final double ROUNDING = 1e-7;

  private PoleContacts() {}

  /** The pole on which a sample lies, if any. */
  static @Nullable Pole at(List<Pole> poles, CurveSamples samples, int index) {
    for (int i = 0; i < poles.size(); i++) {
      Pole pole = poles.get(i);
      if (samples.distance(index, pole.point()) <= tolerance(pole, reach(pole, samples))) {
        return pole;
      }
    }
    return null;
  }

  /** Whether the whole edge is no more than a pole. */
  static boolean isCollapsed(List<Pole> poles, CurveSamples samples) {
    for (int i = 0; i < poles.size(); i++) {
      if (reach(poles.get(i), samples) <= tolerance(poles.get(i), 0)) {
        return true;
      }
    }
    return false;
  }

  /** The parts of an edge between the poles that it runs through, in its own order. */
  static List<CurveSegment> split(List<Pole> poles, CurveSegment edge, CurveSamples samples) {
    List<Double> cuts = new ArrayList<>();
    for (Pole pole : poles) {
      Vector point = pole.point();
      double tolerance = tolerance(pole, reach(pole, samples));
      if (samples.distance(0, point) > tolerance
          && samples.distance(samples.size() - 1, point) > tolerance
          && passesNear(point, samples)) {
        double t = edge.project(point);
        if (edge.point(t).distance(point) <= tolerance) {
          cuts.add(t);
        }
      }
    }
    if (cuts.isEmpty()) {
      return List.of(edge);
    }
    cuts.sort(null);
    cuts.add(edge.sweep());
    List<CurveSegment> parts = new ArrayList<>();
    double from = 0;
    for (double cut : cuts) {
      if (cut - from > TOUCHING * edge.sweep()) {
        parts.add(edge.part(from, cut));
        from = cut;
      }
    }
    return parts;
  }

  private static boolean passesNear(Vector point, CurveSamples samples) {
    Vector before = samples.point(0);
    for (int i = 1; i < samples.size(); i++) {
      Vector next = samples.point(i);
      if (before.distance(point) + next.distance(point) <= 1.1 * before.distance(next)) {
        return true;
      }
      before = next;
    }
    return false;
  }

  private static double tolerance(Pole pole, double reach) {
    return TOUCHING * reach + 2 * pole.spread() + ROUNDING;
  }

  /** Roughly how far the edge gets from the pole. */
  private static double reach(Pole pole, CurveSamples samples) {
    double reach = 0;
    int last = samples.size() - 1;
    for (int quarter = 0; quarter <= 4; quarter++) {
      double distance = samples.distance(last * quarter / 4, pole.point());
      reach = distance > reach ? distance : reach;
    }
    return reach;
  }
}
