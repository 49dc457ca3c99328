package org.stepcheck.shape.triangles;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.stepcheck.geometry.CurveSamples;
import org.stepcheck.geometry.CurveSegment;
import org.stepcheck.geometry.Surface;
import org.stepcheck.geometry.Vector;

/**
 * Turns edges and the boundaries of faces into polylines. Both take the points that the tracing of
 * faces takes, so that the triangles of two faces meet on the line of their edge.
 */
public final class Outlines {
  /** Bounds the time spent on a long, nearly straight run of points. */
  private static final int LONGEST_SKIP = 16;

  /** Whether the point in the middle may be dropped from between the other two. */
  interface Straightness {
    boolean holds(int from, int middle, int to);
  }

  private Outlines() {}

  /** The x, y and z of each point. Each step of fineness halves the chords. */
  public static double[] ofEdge(CurveSegment segment, int fineness, double tolerance) {
    CurveSamples samples = segment.samples();
    int parts = segment.isStraight() ? 1 : 1 << fineness;
    List<Vector> points = new ArrayList<>(List.of(samples.point(0)));
    for (int i = 1; i < samples.size(); i++) {
      double from = samples.parameter(i - 1);
      for (int part = 1; part < parts; part++) {
        points.add(segment.point(from + (samples.parameter(i) - from) * part / parts));
      }
      points.add(samples.point(i));
    }
    DoubleStream.Builder kept = DoubleStream.builder();
    for (int i :
        kept(points.size(), (from, at, to) -> offChord(points, from, at, to) <= tolerance)) {
      kept.add(points.get(i).x()).add(points.get(i).y()).add(points.get(i).z());
    }
    return kept.build().toArray();
  }

  /** A polygon of u and v in turn, without the corners that make no difference. */
  static double[] thinned(double[] polygon, Surface surface, double tolerance) {
    List<Vector> flat = new ArrayList<>();
    for (int at = 0; at < polygon.length; at += 2) {
      flat.add(new Vector(polygon[at], polygon[at + 1], 0));
    }
    List<Vector> points = flat.stream().map(at -> surface.point(at.x(), at.y())).toList();
    // A corner at a pole is no corner in space, so it must be straight in the parameters too.
    Straightness straight =
        (from, at, to) ->
            offChord(points, from, at, to) <= tolerance
                && offChord(flat, from, at, to) <= flat.get(from).distance(flat.get(to)) / 20
                && points.get(at).distance(points.get(to)) > tolerance / 100
                && points.get(at).distance(points.get(from)) > tolerance / 100;
    return Arrays.stream(kept(flat.size(), straight))
        .mapToObj(flat::get)
        .flatMapToDouble(at -> DoubleStream.of(at.x(), at.y()))
        .toArray();
  }

  /** The first and the last point always stay. */
  static int[] kept(int count, Straightness straight) {
    int[] kept = new int[count];
    int size = Math.min(count, 1);
    for (int next = 2; next <= count; next++) {
      int last = kept[size - 1];
      boolean fits = next < count && next - last <= LONGEST_SKIP;
      for (int at = last + 1; fits && at < next; at++) {
        fits = straight.holds(last, at, next);
      }
      if (!fits) {
        kept[size++] = next - 1;
      }
    }
    return Arrays.copyOf(kept, size);
  }

  static double offChord(List<Vector> points, int from, int at, int to) {
    Vector chord = points.get(to).minus(points.get(from));
    Vector offset = points.get(at).minus(points.get(from));
    double share = offset.dot(chord) / chord.dot(chord);
    return offset.distance(chord.times(share > 0 ? Math.min(1, share) : 0));
  }
}
