package org.stepcheck.compare.geometry;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stepcheck.compare.design.Digests;
import org.stepcheck.geometry.Box;
import org.stepcheck.geometry.Vector;
import org.stepcheck.shape.proximity.Nearest;
import org.stepcheck.shape.proximity.Triangle;

/** One triangle of a mesh. Its parameters are the shares of its second and third corner. */
record TrianglePiece(int instance, Triangle triangle) implements Piece, Sample.Chart {
  private static final double STEP = 1e-7;
  private static final double[][] ON_SIDES = {{0, 0}, {1, 0}, {0, 1}, {.5, 0}, {0, .5}, {.5, .5}};

  /** Of points in millimetres, in any order. */
  static long digestOf(Vector... points) {
    long sum = 0;
    for (Vector point : points) {
      sum += Digests.of(point, STEP);
    }
    return sum;
  }

  @Override
  public Layer layer() {
    return Layer.MESH;
  }

  @Override
  public long digest() {
    return digestOf(triangle.a(), triangle.b(), triangle.c());
  }

  @Override
  public List<Vector> corners() {
    return List.of(triangle.a(), triangle.b(), triangle.c());
  }

  @Override
  public Box box() {
    return new Box(triangle.a(), triangle.a()).including(triangle.b()).including(triangle.c());
  }

  @Override
  public @Nullable Vector at(double u, double v) {
    return u >= 0 && v >= 0 && u + v <= 1 ? point(u, v) : null;
  }

  private Vector point(double u, double v) {
    return triangle.a().times(1 - u - v).plus(triangle.b().times(u)).plus(triangle.c().times(v));
  }

  @Override
  public List<Sample> samples() {
    List<Sample> samples = new ArrayList<>();
    Vector normal = triangle.normal().unit();
    if (normal.isFinite()) {
      samples.add(new Sample(point(.33, .33), normal, this, .33, .33, .33, .33));
    }
    for (double[] at : ON_SIDES) {
      samples.add(new Sample(point(at[0], at[1]), null, this, at[0], at[1], .5, .5));
    }
    return samples;
  }

  @Override
  public List<Vector> besideBorder(double offset) {
    List<Vector> points = new ArrayList<>();
    List<Vector> corners = corners();
    for (int i = 0; i < 3; i++) {
      Vector from = corners.get(i);
      Vector way = corners.get((i + 1) % 3).minus(from);
      Vector outward = way.cross(triangle.normal()).unit();
      if (outward.isFinite()) {
        points.add(from.plus(way.times(0.5)).plus(outward.times(offset)));
      }
    }
    return points;
  }

  @Override
  public @Nullable Nearest nearest(Vector point, double limit) {
    Vector foot = triangle.nearest(point);
    double distance = foot.distance(point);
    return distance <= limit
        ? new Nearest(foot, distance, triangle.normal().unit(), instance, null)
        : null;
  }
}
