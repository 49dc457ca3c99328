package org.stepcheck.rule.quality.automotive;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.stepcheck.geometry.CurveSegment;
import org.stepcheck.geometry.Plane;
import org.stepcheck.geometry.RoundSurface;
import org.stepcheck.geometry.Surface;
import org.stepcheck.geometry.Vector;
import org.stepcheck.rule.quality.Flaws;
import org.stepcheck.rule.quality.QualityPack;
import org.stepcheck.rule.solid.body.BodyCheck;
import org.stepcheck.rule.solid.body.BodyReport;
import org.stepcheck.rule.solid.body.InspectedBody;
import org.stepcheck.rule.solid.body.InspectedFace;
import org.stepcheck.shape.brep.Edge;
import org.stepcheck.shape.face.TracedFace;

/**
 * One criterion of the profile. It is judged on its own, whatever the solid pack has found, so that
 * a report has every code that a customer's checker would give.
 */
abstract class Criterion implements BodyCheck {
  static final String MILLIMETRES = " mm";
  static final String DEGREES = "°";

  final double limit;
  private final String rule;
  private final String code;
  private final String unit;

  Criterion(String rule, String code, double limit, String unit) {
    this.rule = rule;
    this.code = code;
    this.limit = limit;
    this.unit = unit;
  }

  /** For a criterion that has no limit. */
  Criterion(String rule, String code) {
    this(rule, code, Double.NaN, "");
  }

  /** Adds the places where the body misses the criterion. */
  abstract void find(InspectedBody body, Flaws flaws, BodyReport report);

  @Override
  public final void check(InspectedBody body, BodyReport report) {
    Flaws flaws = new Flaws(limit, unit);
    find(body, flaws, report);
    flaws.report(rule, code + ": ", body, report);
  }

  /** Null unless the loops of the face bound a part of its surface. */
  static @Nullable TracedFace traceOf(InspectedFace face) {
    return face.trace() instanceof TracedFace traced && traced.isBounded() ? traced : null;
  }

  /** The edges and free curves that could be read, with their stretches of curve. */
  static Map<Edge, CurveSegment> curvesOf(InspectedBody body) {
    Map<Edge, CurveSegment> curves = new LinkedHashMap<>();
    for (Edge edge : body.hasTopology() ? body.edges() : body.body().edges()) {
      if (edge.segment() != null) {
        curves.put(edge, edge.segment());
      }
    }
    return curves;
  }

  /** False for planes, cylinders, cones, spheres and tori, which are one smooth piece. */
  static boolean isFreeForm(Surface surface) {
    return !(surface instanceof Plane || surface instanceof RoundSurface);
  }

  /** In degrees; NaN if a vector is zero. */
  static double angle(Vector one, Vector other) {
    return Math.toDegrees(Math.acos(Math.max(-1, Math.min(1, one.unit().dot(other.unit())))));
  }

  static void passOver(String noun, String reason, int instance, BodyReport report) {
    report.file().notChecked(QualityPack.NAME, noun, reason, instance);
  }
}
