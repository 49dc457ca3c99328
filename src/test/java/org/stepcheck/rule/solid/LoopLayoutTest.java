package org.stepcheck.rule.solid;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.stepcheck.finding.Finding;
import org.stepcheck.shape.brep.ShapeFile;

class LoopLayoutTest {
  private static final String CROSSING = "solid.loop_crossing";
  private static final String STRAY = "solid.hole_in_face";

  /** Overlaps between zero and this many millimetres may go either way. */
  private static final double MARGIN = 0.15;

  @Property(seed = "1", tries = 200)
  void twoRoundHolesInADiscAreJudgedAsTheirDistancesSay(@ForAll Random random) {
    ShapeFile file = new ShapeFile();
    List<String> bounds = new ArrayList<>(List.of(file.circleBound(0, 0, 0, 10, true)));
    double[][] holes = new double[2][];
    double depth = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < holes.length; i++) {
      double[] hole = {random.nextDouble(-9, 9), random.nextDouble(-9, 9), random.nextDouble(1, 4)};
      holes[i] = hole;
      bounds.add(file.circleBound(hole[0], hole[1], 0, hole[2], false));
      depth = Math.max(depth, Math.hypot(hole[0], hole[1]) + hole[2] - 10);
    }
    double apart = Math.hypot(holes[0][0] - holes[1][0], holes[0][1] - holes[1][1]);
    depth = Math.max(depth, holes[0][2] + holes[1][2] - apart);
    Assume.that(depth < 0 || depth > MARGIN);
    assertThat(onPlane(file, bounds)).hasSize(depth > 0 ? 1 : 0).isSubsetOf(CROSSING, STRAY);
  }

  @Property(seed = "2", tries = 60)
  void aHoleMayTouchItsOutlineAnywhere(@ForAll Random random) {
    ShapeFile file = new ShapeFile();
    double angle = random.nextDouble(2 * Math.PI);
    double radius = random.nextDouble(1, 9.9);
    double x = (10 - radius) * Math.cos(angle);
    double y = (10 - radius) * Math.sin(angle);
    List<String> bounds =
        List.of(file.circleBound(0, 0, 0, 10, true), file.circleBound(x, y, 0, radius, false));
    assertThat(onPlane(file, bounds)).isEmpty();
  }

  @Property(seed = "3", tries = 150)
  void aHoleInASeamlessCylinderIsJudgedAtAnyAngle(@ForAll Random random) {
    ShapeFile file = new ShapeFile();
    double angle = random.nextDouble(-0.3, 0.3) + Math.PI / 2 * random.nextInt(4);
    double bottom = random.nextInt(-4, 13) + 0.5;
    List<String> corners = new ArrayList<>();
    for (int[] corner : new int[][] {{0, 0}, {0, 2}, {1, 2}, {1, 0}}) {
      double at = angle + 0.1 * corner[0];
      corners.add(file.point(5 * Math.cos(at), 5 * Math.sin(at), bottom + corner[1]));
    }
    List<String> bounds =
        new ArrayList<>(
            List.of(
                file.circleBound(0, 0, 0, 5, true),
                file.circleBound(0, 0, 10, 5, false),
                file.polygonBound(corners)));
    Collections.shuffle(bounds, random);
    String cylinder = file.add("CYLINDRICAL_SURFACE('',%s,5.)", file.placement(0, 0, 0));
    List<String> expected =
        bottom > 0 && bottom < 8
            ? List.of()
            : List.of(bottom < -2 || bottom > 10 ? STRAY : CROSSING);
    assertThat(rules(file, cylinder, bounds)).isEqualTo(expected);
  }

  /** The search would give up before the last hole, unless its work grew in step with them. */
  @Test
  void oneStrayHoleIsFoundAmongThousandsInAnyPattern() {
    for (int columns : new int[] {1, 70, 5000}) {
      ShapeFile file = new ShapeFile();
      List<String> bounds = new ArrayList<>();
      for (int i = 0; i < 5000; i++) {
        int row = i / columns;
        bounds.add(file.circleBound(i % columns, row, 0, 0.4, false));
      }
      Collections.shuffle(bounds, new Random(columns));
      bounds.add(file.circleBound(0, 0, 0, 6000, true));
      bounds.add(file.circleBound(0, 0, 0, 0.2, false));
      assertThat(onPlane(file, bounds)).containsExactly(STRAY);
    }
  }

  private static List<String> onPlane(ShapeFile file, List<String> bounds) {
    return rules(file, file.add("PLANE('',%s)", file.placement(0, 0, 0)), bounds);
  }

  private static List<String> rules(ShapeFile file, String surface, List<String> bounds) {
    return file
        .check(file.sheet(surface, bounds), ShapeFile.MILLIMETRES_AND_RADIANS)
        .findings()
        .stream()
        .filter(finding -> finding.code().startsWith("solid"))
        .map(Finding::key)
        .filter(rule -> !rule.equals("solid.declared_uncertainty"))
        .toList();
  }
}
