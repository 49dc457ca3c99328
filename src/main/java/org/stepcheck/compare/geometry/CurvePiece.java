package org.stepcheck.compare.geometry;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stepcheck.geometry.Box;
import org.stepcheck.geometry.CurveSegment;
import org.stepcheck.geometry.Vector;
import org.stepcheck.shape.proximity.Nearest;

/** A free curve, or a point as a curve of no length. */
record CurvePiece(int instance, long digest, CurveSegment segment) implements Piece {
  /** A line that has no instance of its own, and so is known by its ends. */
  static CurvePiece straight(int instance, Vector start, Vector end) {
    return new CurvePiece(
        instance, TrianglePiece.digestOf(start, end), CurveSegment.straight(start, end));
  }

  @Override
  public Layer layer() {
    return Layer.CURVES;
  }

  @Override
  public List<Vector> corners() {
    return List.of(segment.start(), segment.end());
  }

  @Override
  public Box box() {
    return segment.box();
  }

  @Override
  public List<Sample> samples() {
    List<Sample> samples = new ArrayList<>();
    Sample.addAlong(segment, samples);
    return samples;
  }

  @Override
  public @Nullable Nearest nearest(Vector point, double limit) {
    Vector foot = segment.sweep() > 0 ? segment.point(segment.project(point)) : segment.start();
    double distance = foot.distance(point);
    return distance <= limit ? new Nearest(foot, distance, Vector.ZERO, instance, null) : null;
  }
}
