package org.stepcheck.compare.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.stepcheck.compare.design.Item;
import org.stepcheck.geometry.Box;
import org.stepcheck.geometry.CurvePoint;
import org.stepcheck.geometry.CurveSegment;
import org.stepcheck.geometry.Plane;
import org.stepcheck.geometry.RoundSurface;
import org.stepcheck.geometry.Surface;
import org.stepcheck.geometry.SurfacePoint;
import org.stepcheck.geometry.Vector;
import org.stepcheck.shape.brep.Edge;
import org.stepcheck.shape.brep.EdgeUse;
import org.stepcheck.shape.brep.Face;
import org.stepcheck.shape.brep.UnreadablePart;
import org.stepcheck.shape.face.FaceTrace;
import org.stepcheck.shape.face.TracedFace;
import org.stepcheck.shape.face.UntracedFace;
import org.stepcheck.shape.proximity.Nearest;
import org.stepcheck.shape.proximity.TrimmedFace;

/** An exact face. It is traced when its points are first needed. */
final class FacePiece implements Piece {
  private final Item item;
  private final Face face;
  private final Set<Edge> borders;
  private volatile @Nullable TrimmedFace trimmed;
  private volatile @Nullable String problem;

  /**
   * Makes the piece.
   *
   * @param borders the edges of its body that have a face on one side only
   */
  FacePiece(Item item, Face face, Set<Edge> borders) {
    this.item = item;
    this.face = face;
    this.borders = borders;
  }

  Face face() {
    return face;
  }

  @Override
  public int instance() {
    return face.instance();
  }

  @Override
  public Layer layer() {
    return Layer.FACES;
  }

  @Override
  public long digest() {
    return item.digestOf(face.instance());
  }

  @Override
  public List<Vector> corners() {
    List<Vector> corners = new ArrayList<>();
    for (EdgeUse use : face.uses()) {
      if (use.start().point().isFinite()) {
        corners.add(use.start().point());
      }
    }
    return corners;
  }

  @Override
  public @Nullable String problem() {
    if (trimmed == null && problem == null) {
      UnreadablePart unread = face.problem();
      FaceTrace trace = face.trace(0);
      if (unread != null) {
        problem = unread.describe(item.file().population().graph());
      } else if (trace instanceof UntracedFace untraced) {
        problem = untraced.reason();
      } else if (trace instanceof TracedFace traced && traced.isBounded()) {
        trimmed = TrimmedFace.of(face, traced);
      } else {
        problem = "its loops enclose nothing";
      }
    }
    return problem;
  }

  private TrimmedFace trimmed() {
    String reason = problem();
    return Objects.requireNonNull(trimmed, reason);
  }

  @Override
  public Box box() {
    return trimmed().box();
  }

  @Override
  public List<Sample> samples() {
    return samplesWithout(edge -> false);
  }

  @Override
  public List<Sample> samplesWithout(IntPredicate edges) {
    List<Sample> samples = new ArrayList<>();
    FaceSampler.addInside(trimmed(), samples);
    for (EdgeUse use : face.uses()) {
      if (!edges.test(use.edge().instance())) {
        Sample.addAlong(Objects.requireNonNull(use.edge().segment()), samples);
      }
    }
    return samples;
  }

  @Override
  public int[] edges() {
    return face.uses().stream().mapToInt(use -> use.edge().instance()).toArray();
  }

  @Override
  public List<Vector> besideBorder(double offset) {
    List<Vector> points = new ArrayList<>();
    for (EdgeUse use : borders.isEmpty() ? List.<EdgeUse>of() : face.uses()) {
      if (borders.contains(use.edge())) {
        CurveSegment segment = Objects.requireNonNull(use.edge().segment());
        List<Sample> along = new ArrayList<>();
        Sample.addAlong(segment, along);
        CurvePoint at = new CurvePoint();
        for (int i = 1; i < along.size(); i += 2) {
          segment.evaluate(along.get(i).u(), at);
          Vector normal = trimmed().surface().normalNear(at.point());
          Vector across = at.derivative().cross(normal).unit().times(offset);
          if (across.isFinite()) {
            points.add(at.point().plus(across));
            points.add(at.point().minus(across));
          }
        }
      }
    }
    return points;
  }

  @Override
  public @Nullable Nearest nearest(Vector point, double limit) {
    return trimmed().nearest(point, limit);
  }

  @Override
  public boolean isSurelyWithin(Vector point, double distance, SurfacePoint foot) {
    TrimmedFace known = trimmed();
    Surface surface = known.surface();
    boolean isSimple = surface instanceof Plane || surface instanceof RoundSurface;
    if (isSimple && surface.project(point, distance, foot) > distance) {
      return known.trace().meanGap() > 0 && known.nearestOnEdges(point, distance) != null;
    }
    double u = surface.u().wrap(foot.u());
    double v = surface.v().wrap(foot.v());
    if ((isSimple || surface.projectFrom(point, u, v, foot) <= distance)
        && known.contains(foot.u(), foot.v())) {
      return true;
    }
    return known.nearestOnEdges(point, distance) != null
        || (!isSimple
            && surface.project(point, distance, foot) <= distance
            && known.contains(foot.u(), foot.v()));
  }

  @Override
  public Vector onSurface(Vector point) {
    SurfacePoint foot = new SurfacePoint();
    trimmed().surface().project(point, 0, foot);
    return trimmed().surface().point(foot.u(), foot.v());
  }
}
