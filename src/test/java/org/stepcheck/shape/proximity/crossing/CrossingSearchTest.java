package org.stepcheck.shape.proximity.crossing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.stepcheck.geometry.Frame;
import org.stepcheck.geometry.Knots;
import org.stepcheck.geometry.Sphere;
import org.stepcheck.geometry.SplineSurface;
import org.stepcheck.geometry.Surface;
import org.stepcheck.geometry.Torus;
import org.stepcheck.geometry.Vector;
import org.stepcheck.shape.brep.Face;
import org.stepcheck.shape.brep.ShapeFile;
import org.stepcheck.shape.face.TracedFace;
import org.stepcheck.shape.proximity.TurnedPart;

/** Each shape is placed so that it overlaps another by a little, or misses it by as little. */
class CrossingSearchTest {
  private static final double LITTLE = 0.02;
  private static final int SAMPLES = 100;
  private static final int STEPS = 40;

  /** All points at a distance from a core, which runs from 0 to 1. */
  private record Tube(Face face, DoubleFunction<Vector> core) {}

  @Property(seed = "1", tries = 100)
  void ballsRingsAndRodsCrossOnlyIfTheyOverlap(@ForAll Random random) {
    int kind = random.nextInt(3);
    int otherKind = random.nextInt(3);
    Frame frame = anyFrame(random, 0);
    Frame otherFrame = anyFrame(random, 5);
    Tube first = tube(kind, frame, 1);
    DoubleFunction<Vector> otherCore = tube(otherKind, otherFrame, 1).core;
    double[] nearest = nearest(first.core, otherCore);
    double apart = nearest[2];
    Assume.that(
        apart > 0.5 && apart < 6 && isInner(kind, nearest[0]) && isInner(otherKind, nearest[1]));
    double radius = apart * (0.2 + 0.6 * random.nextDouble());
    Face face = tube(kind, frame, radius).face;
    assertThat(crossings(face, tube(otherKind, otherFrame, apart - radius - LITTLE).face))
        .isEmpty();
    List<Crossing> found =
        crossings(face, tube(otherKind, otherFrame, apart - radius + LITTLE).face);
    assertThat(found).hasSize(1);
    assertThat(found.get(0).depth()).isBetween(LITTLE / 2, LITTLE * 1.01);
  }

  @Property(seed = "2", tries = 15)
  void hillySplinesCrossOnlyIfTheyOverlap(@ForAll Random random) {
    int size = 5 + random.nextInt(12);
    double[] lower = hills(random, size, 3.0 / size);
    int otherSize = 4 + random.nextInt(10);
    double[] upper = hills(random, otherSize, random.nextInt(2) * 3.0 / otherSize);
    Surface below = spline(Frame.WORLD, lower, 0);
    Surface above = spline(Frame.WORLD, upper, 0);
    double least = Double.POSITIVE_INFINITY;
    boolean inner = false;
    for (int i = 0; i <= SAMPLES; i++) {
      for (int j = 0; j <= SAMPLES; j++) {
        double gap = heightAt(above, i, j) - heightAt(below, i, j);
        inner = gap < least ? Math.min(i, j) > 2 && Math.max(i, j) < SAMPLES - 2 : inner;
        least = Math.min(least, gap);
      }
    }
    Assume.that(inner);
    Frame frame = anyFrame(random, 5);
    Face face = whole(1, spline(frame, lower, 0), true);
    assertThat(crossings(face, whole(2, spline(frame, upper, LITTLE - least), false))).isEmpty();
    List<Crossing> found = crossings(face, whole(2, spline(frame, upper, -LITTLE - least), false));
    assertThat(found).hasSize(1);
  }

  @Property(seed = "3", tries = 20)
  void aTurnedPartCrossesItselfWhereItsProfileDoes(@ForAll Random random) {
    List<Vector> profile = new ArrayList<>(TurnedPart.random(random).profile());
    Collections.swap(profile, 0, random.nextInt(3));
    TurnedPart part = new TurnedPart(profile);
    int expected = 0;
    for (int i = 0; i < profile.size(); i++) {
      for (int j = 0; j < i; j++) {
        expected += straddles(profile, i, j) && straddles(profile, j, i) ? 1 : 0;
      }
    }
    assertThat(crossings(part.body().shells().get(0).faces().toArray(Face[]::new)))
        .hasSize(expected);
  }

  @Property(seed = "4", tries = 50)
  void aSweptSplineCrossesItselfWhereItsProfileDoes(@ForAll Random random) {
    Face face = swept(random.doubles(8 + 2 * random.nextInt(4), 0, 100).toArray());
    List<Vector> profile = new ArrayList<>();
    for (int i = 0; i <= SAMPLES; i++) {
      profile.add(face.surface().point(face.surface().u().max() * i / SAMPLES, 0));
    }
    int crossings = 0;
    boolean clear = false;
    for (int i = 0; i < SAMPLES; i++) {
      for (int j = 0; j < i; j++) {
        if (straddles(profile, i, j) && straddles(profile, j, i)) {
          crossings++;
          clear |= j > 0 && i < SAMPLES - 1 && i - j > SAMPLES / 10;
        }
      }
    }
    Assume.that(clear || crossings == 0);
    assertThat(crossings(face)).hasSize(clear ? 1 : 0);
  }

  @Test
  void aSweptLoopCrossesItselfButAHairpinDoesNot() {
    assertThat(crossings(swept(0, 0, 20, 10, -10, 10, 10, 0)))
        .singleElement()
        .satisfies(crossing -> assertThat(crossing.place().x()).isCloseTo(5, within(1e-3)));
    assertThat(crossings(swept(0, 0, -2, 10, 2.01, 10, 0.01, 0))).isEmpty();
  }

  @Test
  void aSplineThatWouldTakeTooLongIsGivenUp() {
    int size = 150;
    double[] tangle = new Random(1).doubles(3L * size * size).toArray();
    for (int at = 2; at < tangle.length; at += 3) {
      tangle[at] = 0;
    }
    Knots knots = Knots.quasiUniform(3, size);
    assertThat(search(whole(7, new SplineSurface(knots, knots, tangle, null), true)).undecided())
        .containsExactly(7);
  }

  /** Whether a side of a polygon has its ends on both sides of the line of another. */
  private static boolean straddles(List<Vector> corners, int side, int line) {
    Vector start = corners.get(line);
    Vector way = corners.get((line + 1) % corners.size()).minus(start);
    Vector end = corners.get((side + 1) % corners.size());
    return way.cross(corners.get(side).minus(start)).z() * way.cross(end.minus(start)).z() < 0;
  }

  /** A cubic with the x and y of its control points, swept along z. */
  private static Face swept(double... profile) {
    double[] points = new double[3 * profile.length];
    for (int i = 0; i < profile.length; i++) {
      points[3 * i] = profile[i / 2 * 2];
      points[3 * i + 1] = profile[i / 2 * 2 + 1];
      points[3 * i + 2] = 5 * (i % 2);
    }
    Knots knots = Knots.quasiUniform(3, profile.length / 2);
    return whole(1, new SplineSurface(knots, Knots.bezier(1, 2), points, null), true);
  }

  private static Tube tube(int kind, Frame frame, double radius) {
    return switch (kind) {
      case 0 -> new Tube(whole(1, new Sphere(frame, radius), true), t -> frame.origin());
      case 1 ->
          new Tube(
              whole(1, new Torus(frame, 6, radius), true),
              t -> frame.point(6 * Math.cos(2 * Math.PI * t), 6 * Math.sin(2 * Math.PI * t), 0));
      default -> new Tube(rod(frame, radius), t -> frame.point(0, 0, 60 * t - 20));
    };
  }

  private static boolean isInner(int kind, double t) {
    return kind < 2 || (t > 0.1 && t < 0.9);
  }

  private static Face rod(Frame frame, double radius) {
    ShapeFile file = new ShapeFile();
    String axis = file.direction(frame.z().x(), frame.z().y(), frame.z().z());
    List<String> bounds = new ArrayList<>();
    String placement = "";
    for (int end = 0; end < 2; end++) {
      Vector centre = frame.point(0, 0, 60 * end - 20);
      Vector start = centre.plus(frame.x().times(radius));
      placement =
          file.add(
              "AXIS2_PLACEMENT_3D('',%s,%s,$)",
              file.point(centre.x(), centre.y(), centre.z()), axis);
      String vertex = file.add("VERTEX_POINT('',%s)", file.point(start.x(), start.y(), start.z()));
      String circle = file.add("CIRCLE('',%s,%s)", placement, radius);
      bounds.add(
          TurnedPart.bound(
              file, file.add("EDGE_CURVE('',%s,%s,%s,.T.)", vertex, vertex, circle), end == 0));
    }
    String sheet = file.sheet(file.add("CYLINDRICAL_SURFACE('',%s,%s)", placement, radius), bounds);
    return TurnedPart.firstBody(file, sheet).shells().get(0).faces().get(0);
  }

  /** The two parameters at which two cores come nearest, and their distance. */
  private static double[] nearest(DoubleFunction<Vector> first, DoubleFunction<Vector> second) {
    double[] best = {0.5, 0.5, Double.POSITIVE_INFINITY};
    for (double width = 1; width > 1e-4; width /= 8) {
      double[] middle = best.clone();
      for (int i = -STEPS / 2; i <= STEPS / 2; i++) {
        Vector point = first.apply(middle[0] + width * i / STEPS);
        for (int j = -STEPS / 2; j <= STEPS / 2; j++) {
          double distance = point.distance(second.apply(middle[1] + width * j / STEPS));
          if (distance < best[2]) {
            best =
                new double[] {
                  middle[0] + width * i / STEPS, middle[1] + width * j / STEPS, distance
                };
          }
        }
      }
    }
    return best;
  }

  private static double[] hills(Random random, int size, double height) {
    return random.doubles((long) size * size).map(share -> share * height).toArray();
  }

  /** A bicubic over a square of 10 mm, with the given heights for its control points. */
  private static Surface spline(Frame frame, double[] heights, double lift) {
    int size = (int) Math.sqrt(heights.length);
    double[] points = new double[3 * heights.length];
    for (int i = 0; i < heights.length; i++) {
      Vector point =
          frame.point(
              10.0 * (i / size - 1) / (size - 3),
              10.0 * (i % size - 1) / (size - 3),
              heights[i] + lift);
      System.arraycopy(new double[] {point.x(), point.y(), point.z()}, 0, points, 3 * i, 3);
    }
    return new SplineSurface(Knots.uniform(3, size), Knots.uniform(3, size), points, null);
  }

  private static double heightAt(Surface surface, int i, int j) {
    return surface.point(surface.u().max() * i / SAMPLES, surface.v().max() * j / SAMPLES).z();
  }

  private static Frame anyFrame(Random random, double spread) {
    return Frame.of(anyVector(random).times(spread), anyVector(random), anyVector(random));
  }

  private static Vector anyVector(Random random) {
    return new Vector(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
  }

  private static Face whole(int instance, Surface surface, boolean sameSense) {
    return new Face(instance, 0, surface, sameSense, List.of(), null);
  }

  private static List<Crossing> crossings(Face... faces) {
    CrossingSearch.Result result = search(faces);
    assertThat(result.undecided()).isEmpty();
    return result.crossings();
  }

  private static CrossingSearch.Result search(Face... faces) {
    CrossingSearch search = new CrossingSearch(0.001, 0.1);
    for (Face face : faces) {
      search.add(face, (TracedFace) face.trace(0), 0, false);
    }
    return search.run();
  }
}
