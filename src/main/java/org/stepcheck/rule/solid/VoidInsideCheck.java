package org.stepcheck.rule.solid;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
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
import org.stepcheck.shape.brep.Shell;
import org.stepcheck.shape.measure.Unmeasured;
import org.stepcheck.shape.proximity.BodyBoundary;
import org.stepcheck.shape.proximity.BodyBoundary.Location;
import org.stepcheck.shape.proximity.BoxTree;
import org.stepcheck.shape.proximity.Nearest;
import org.stepcheck.shape.unit.NumberFormatter;
import org.stepcheck.support.IntList;

/** Each void lies inside the outer shell of its solid, and outside the other voids. */
final class VoidInsideCheck implements BodyCheck {
  private static final String RULE = "solid.void_inside";
  private static final int POINTS_PER_VOID = 16;

  /** A point this near to a shell, as a share of its size, is on neither side. */
  private static final double ROUNDING = 1e-7;

  /** How many other voids one void is compared with, which keeps the time linear. */
  private static final int MOST_NEIGHBOURS = 256;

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
    private final List<BodyBoundary> boundaries = new ArrayList<>();
    private final List<Box> boxes = new ArrayList<>();
    private final double limit;

    Run(InspectedBody inspected, BodyReport report) {
      this.inspected = inspected;
      this.report = report;
      shells = inspected.shells();
      limit = inspected.tolerance().ofEdge();
      for (InspectedShell shell : shells) {
        boolean facesInward = !boundaries.isEmpty() && !shell.isReversed();
        BodyBoundary boundary = BodyBoundary.of(filled(shell.shell(), facesInward));
        boundaries.add(boundary);
        boxes.add(boundary.isComplete() ? boundary.box() : Box.EMPTY);
      }
    }

    /** What one shell encloses, as a solid of its own. */
    private Body filled(Shell shell, boolean facesInward) {
      List<Face> faces = new ArrayList<>();
      for (Face face : shell.faces()) {
        faces.add(facesInward ? face.reversed() : face);
      }
      List<Shell> outer = List.of(new Shell(shell.instance(), true, faces, null));
      return new Body(
          shell.instance(), Body.Kind.SOLID, inspected.body().space(), outer, List.of(), null);
    }

    void check() {
      BoxTree tree = BoxTree.of(boxes);
      for (int place = 1; place < shells.size(); place++) {
        if (overhang(place) > limit) {
          fault(place, 0, overhang(place));
          continue;
        }
        List<Vector> points = points(shells.get(place));
        IntList near = new IntList();
        tree.overlapping(boxes.get(place), near::add);
        boolean judged = compare(place, points, 0);
        if (!judged && coversOuterShell(place, points)) {
          faultOnOuterShell(place);
        } else if (judged && near.size() <= MOST_NEIGHBOURS) {
          for (int other : near.toSortedSet()) {
            if (other != place && other != 0) {
              compare(place, points, other);
            }
          }
        } else {
          int instance = shells.get(place).shell().instance();
          report
              .file()
              .notChecked("void", "it cannot be told where in its solid it lies", instance);
        }
      }
    }

    /** Returns whether any of a void's points was clearly on one side of another shell. */
    private boolean compare(int place, List<Vector> points, int other) {
      BodyBoundary boundary = boundaries.get(other);
      Location wrong = other == 0 ? Location.OUTSIDE : Location.INSIDE;
      boolean judged = false;
      for (Vector point : points) {
        Location location = boundary.locate(point, ROUNDING * boundary.box().diagonal());
        Nearest nearest = location == wrong ? boundary.nearest(point) : null;
        if (nearest != null && nearest.distance() > limit) {
          fault(place, other, nearest.distance());
          return true;
        }
        judged |=
            location != wrong && (location == Location.INSIDE || location == Location.OUTSIDE);
      }
      return judged;
    }

    /** A void that is the very same shell has a rule of its own. */
    private boolean coversOuterShell(int place, List<Vector> points) {
      for (Vector point : points) {
        if (boundaries.get(0).nearest(point, limit) == null) {
          return false;
        }
      }
      return shells.get(place).shell().instance() != shells.get(0).shell().instance()
          && inspected.measures() instanceof Unmeasured;
    }

    private void faultOnOuterShell(int place) {
      int instance = shells.get(place).shell().instance();
      String message =
          "the void "
              + report.label(instance)
              + " lies on the outer shell of "
              + report.label(inspected.body().instance())
              + ", and leaves no material";
      report.fault(
          RULE,
          instance,
          message,
          List.of(report.related(shells.get(0).shell().instance(), "the outer shell")));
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
      report.fault(RULE, instance, message, List.of(report.related(otherInstance, role)));
    }

    /** How far a void's box reaches beyond the solid's. It catches a bulge between the edges. */
    private double overhang(int place) {
      if (boxes.get(0).isEmpty() || boxes.get(place).isEmpty()) {
        return 0;
      }
      Box both = boxes.get(0).join(boxes.get(place));
      Vector below = boxes.get(0).min().minus(both.min());
      Vector above = both.max().minus(boxes.get(0).max());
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
