package org.stepcheck.rule.solid;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.stepcheck.geometry.Box;
import org.stepcheck.geometry.CurveSegment;
import org.stepcheck.geometry.Vector;
import org.stepcheck.rule.solid.body.BodyCheck;
import org.stepcheck.rule.solid.body.BodyReport;
import org.stepcheck.rule.solid.body.InspectedBody;
import org.stepcheck.rule.solid.body.InspectedShell;
import org.stepcheck.shape.brep.Body;
import org.stepcheck.shape.brep.Edge;
import org.stepcheck.shape.brep.Face;
import org.stepcheck.shape.brep.Loop;
import org.stepcheck.shape.measure.Measures;
import org.stepcheck.shape.measure.ShapeMeasures;
import org.stepcheck.shape.unit.NumberFormatter;

/** Each void lies inside the outer shell of its solid, and outside the other voids. */
final class VoidInsideCheck implements BodyCheck {
  private static final int POINTS_PER_VOID = 16;

  /** Bounds the faces and edges that are looked at for one solid. */
  private static final long MOST_WORK = 20_000_000;

  @Override
  public void check(InspectedBody inspected, BodyReport report) {
    Body body = inspected.body();
    if (body.kind() == Body.Kind.SOLID
        && body.shells().size() > 1
        && body.problem() == null
        && !report.hasFaults()) {
      new Run(inspected, report).check();
    }
  }

  private static final class Run {
    private final InspectedBody inspected;
    private final BodyReport report;
    private final List<InspectedShell> shells;
    private final @Nullable ShellInterior[] interiors;
    private final Box[] boxes;
    private long work;

    Run(InspectedBody inspected, BodyReport report) {
      this.inspected = inspected;
      this.report = report;
      shells = inspected.shells();
      interiors = new ShellInterior[shells.size()];
      boxes = new Box[shells.size()];
      for (int place = 0; place < boxes.length; place++) {
        boxes[place] = box(shells.get(place));
      }
    }

    void check() {
      for (int place = 1; place < shells.size(); place++) {
        if (overhang(place) > inspected.tolerance().ofEdge()) {
          fault(place, 0, overhang(place));
          continue;
        }
        List<Vector> points = points(shells.get(place));
        boolean judged = work < MOST_WORK && compare(place, points, 0);
        for (int other = 1; judged && other < shells.size(); other++) {
          work++;
          if (other != place
              && !boxes[other].isEmpty()
              && boxes[other].distance(points.get(0)) == 0) {
            compare(place, points, other);
          }
        }
        if (!judged) {
          int instance = shells.get(place).shell().instance();
          report
              .file()
              .notChecked("void", "it cannot be told where in its solid it lies", instance);
        }
      }
    }

    /** Returns whether any of a void's points was clearly on one side of another shell. */
    private boolean compare(int place, List<Vector> points, int other) {
      ShellInterior interior = interiors[other];
      if (interior == null) {
        interior = new ShellInterior(shells.get(other));
        interiors[other] = interior;
      }
      boolean judged = false;
      for (Vector point : points) {
        work += interior.size();
        double height = interior.height(point);
        if (height > inspected.tolerance().ofEdge()) {
          fault(place, other, height);
          return true;
        }
        judged |= height < 0;
      }
      return judged;
    }

    private void fault(int place, int other, double height) {
      int instance = shells.get(place).shell().instance();
      int otherInstance = shells.get(other).shell().instance();
      String message =
          "the void "
              + report.label(instance)
              + " reaches "
              + NumberFormatter.millimetres(height)
              + (other == 0
                  ? " or more outside the outer shell of "
                  : " or more into another void of ")
              + report.label(inspected.body().instance());
      String role = other == 0 ? "the outer shell" : "the other void";
      report.fault(
          "solid.void_inside", instance, message, List.of(report.related(otherInstance, role)));
    }

    /** Empty if the shell cannot be measured. */
    private Box box(InspectedShell shell) {
      return ShapeMeasures.of(inspected.population()).body(shell.shell().instance())
              instanceof Measures measures
          ? measures.box()
          : Box.EMPTY;
    }

    /** How far a void's box reaches beyond the solid's. It catches a bulge between the edges. */
    private double overhang(int place) {
      if (boxes[0].isEmpty() || boxes[place].isEmpty()) {
        return 0;
      }
      Box both = boxes[0].join(boxes[place]);
      Vector below = boxes[0].min().minus(both.min());
      Vector above = both.max().minus(boxes[0].max());
      return Math.max(largest(below), largest(above));
    }

    private static double largest(Vector sizes) {
      return Math.max(sizes.x(), Math.max(sizes.y(), sizes.z()));
    }

    /** Points spread over a shell's edges; at least one. */
    private static List<Vector> points(InspectedShell shell) {
      List<Vector> all = new ArrayList<>();
      for (Face face : shell.shell().faces()) {
        for (Loop loop : face.loops()) {
          if (loop.vertex() != null) {
            all.add(loop.vertex().point());
          }
        }
      }
      for (Edge edge : shell.sides().keySet()) {
        CurveSegment segment = Objects.requireNonNull(edge.segment());
        all.add(segment.start());
        all.add(segment.point(segment.sweep() / 2));
      }
      List<Vector> spread = new ArrayList<>();
      int count = Math.min(all.size(), POINTS_PER_VOID);
      for (int i = 0; i < count; i++) {
        spread.add(all.get((int) ((long) i * all.size() / count)));
      }
      return spread;
    }
  }
}
