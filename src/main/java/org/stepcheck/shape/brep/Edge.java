package org.stepcheck.shape.brep;

import static org.stepcheck.model.view.EntityView.NONE;

import org.jspecify.annotations.Nullable;
import org.stepcheck.geometry.Curve;
import org.stepcheck.geometry.CurveSegment;

/**
 * A stretch of a curve between two vertices. The faces of one body share the same object, so edges
 * are compared by identity.
 */
public final class Edge {
  /** The trimmed curve that an edge refers to, and the stretch that its trims leave. */
  public record Trim(int instance, CurveSegment stretch) {}

  private final int instance;
  private final Vertex start;
  private final Vertex end;
  private final int curveInstance;
  private final @Nullable CurveSegment segment;
  private final boolean sameSense;
  private final @Nullable UnreadablePart problem;
  private @Nullable Trim trim;

  private Edge(
      int instance,
      Vertex start,
      Vertex end,
      int curveInstance,
      @Nullable CurveSegment segment,
      boolean sameSense,
      @Nullable UnreadablePart problem) {
    this.instance = instance;
    this.start = start;
    this.end = end;
    this.curveInstance = curveInstance;
    this.segment = segment;
    this.sameSense = sameSense;
    this.problem = problem;
  }

  static Edge onCurve(
      int instance, Vertex start, Vertex end, int curveInstance, Curve curve, boolean sameSense) {
    try {
      CurveSegment segment = CurveSegment.between(curve, start.point(), end.point(), sameSense);
      return new Edge(instance, start, end, curveInstance, segment, sameSense, null);
    } catch (IllegalArgumentException refusal) {
      return unreadable(
          instance, start, end, UnreadableException.invalid(instance, refusal).problem());
    }
  }

  static Edge unreadable(int instance, Vertex start, Vertex end, UnreadablePart problem) {
    return new Edge(instance, start, end, NONE, null, true, problem);
  }

  static Edge polygonSide(int loop, Vertex start, Vertex end) {
    CurveSegment segment = CurveSegment.straight(start.point(), end.point());
    return new Edge(loop, start, end, NONE, segment, true, null);
  }

  /** A bounded curve that has no vertices of its own. */
  static Edge along(int curve, CurveSegment segment) {
    Vertex start = new Vertex(curve, segment.start());
    return new Edge(curve, start, new Vertex(curve, segment.end()), curve, segment, true, null);
  }

  /** Only the reader calls this, before anyone else sees the edge. */
  void setTrim(Trim value) {
    trim = value;
  }

  /** Null if the curve is not trimmed. */
  public @Nullable Trim trim() {
    return trim;
  }

  /** For the side of a polygon, the first poly loop that has it. */
  public int instance() {
    return instance;
  }

  public Vertex start() {
    return start;
  }

  public Vertex end() {
    return end;
  }

  /** The curve inside any surface curve or trimmed curve, or {@link EntityView#NONE}. */
  public int curveInstance() {
    return curveInstance;
  }

  /** The stretch from start to end. Null only where there is a problem. */
  public @Nullable CurveSegment segment() {
    return segment;
  }

  /** Whether the file says that the edge runs the way of its curve. */
  public boolean sameSense() {
    return sameSense;
  }

  /** The edge as it would be with the opposite sense: on a closed curve, the rest of the curve. */
  public Edge withOppositeSense() {
    return segment == null
        ? this
        : onCurve(instance, start, end, curveInstance, segment.curve(), !sameSense);
  }

  public boolean isPolygonSide() {
    return curveInstance == NONE && problem == null;
  }

  /** Why the curve or a vertex could not be read. */
  public @Nullable UnreadablePart problem() {
    return problem;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other;
  }

  /** The JVM is slow to give an object a hash of its own. */
  @Override
  public int hashCode() {
    return (instance * 31 + start.instance()) * 31 + end.instance();
  }
}
