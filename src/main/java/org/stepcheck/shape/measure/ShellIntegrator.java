package org.stepcheck.shape.measure;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.stepcheck.geometry.Box;
import org.stepcheck.geometry.Transform;
import org.stepcheck.geometry.Vector;
import org.stepcheck.part21.InstanceGraph;
import org.stepcheck.shape.brep.Edge;
import org.stepcheck.shape.brep.EdgeUse;
import org.stepcheck.shape.brep.Face;
import org.stepcheck.shape.brep.Shell;
import org.stepcheck.shape.brep.UnreadablePart;
import org.stepcheck.shape.face.FaceExtent;
import org.stepcheck.shape.face.FaceIntegrator;
import org.stepcheck.shape.face.FaceTrace;
import org.stepcheck.shape.face.LoopSense;
import org.stepcheck.shape.face.SurfaceIntegrals;
import org.stepcheck.shape.face.TracedFace;
import org.stepcheck.shape.face.TracedLoop;
import org.stepcheck.shape.face.UntracedFace;

/**
 * Integrates over the faces of one shell, and refuses a result that it cannot vouch for.
 *
 * <p>The faces are summed with {@link FaceIntegrator}. For a closed shell the sums show their own
 * error (see {@link SurfaceIntegrals}); if it is too large, the shell is integrated once more with
 * twice the nodes. An open shell has no such test, so two estimates of each face's area are
 * compared.
 *
 * <p>There is no result if a face cannot be traced, the edges of a closed shell do not pair up, the
 * gaps leave the shape in doubt ({@link ShellGaps}), the sums do not converge, or a face folds back
 * ({@link FoldedFaces}). A face whose loops enclose nothing counts as nothing, and a shell of no
 * thickness has a result that {@linkplain Result#isFlat is flat}.
 */
final class ShellIntegrator {
  /**
   * If the estimated error is above this share of the figure, the integration is repeated more
   * finely.
   */
  private static final double WANTED = 1e-4;

  /** If the estimated error stays above this share of the figure, no figure is given. */
  private static final double ALLOWED = 1e-3;

  /** A shell whose mean thickness is below this share of its size has no volume. */
  private static final double FLAT = 1e-9;

  /** If a face's rough area is this close to its exact one, the face is well behaved. */
  private static final double ROUGHLY = 0.01;

  record Result(SurfaceIntegrals sums, Box box) {
    boolean isFlat() {
      return !(Math.abs(sums.volume()) > FLAT * sums.area() * box.diagonal());
    }
  }

  private final Shell shell;
  private final InstanceGraph graph;
  private final FaceTraces traces;
  private final boolean quick;
  private final Vector origin;
  private final ShellGaps gaps;

  /** The faces whose loops outvote their normals. */
  private final Set<Integer> reversed = new HashSet<>();

  private Box box;

  private ShellIntegrator(Shell shell, InstanceGraph graph, FaceTraces traces, boolean quick)
      throws UnmeasurableException {
    UnreadablePart problem = shell.problem();
    if (problem != null) {
      throw new UnmeasurableException(problem.describe(graph));
    }
    this.shell = shell;
    this.graph = graph;
    this.quick = quick;
    this.traces = traces;
    Set<Edge> edges = new LinkedHashSet<>();
    for (Face face : shell.faces()) {
      for (EdgeUse use : face.uses()) {
        edges.add(use.edge());
      }
    }
    gaps = new ShellGaps(graph, edges);
    box = BodyExtent.ofEdges(edges, Transform.IDENTITY);
    origin = box.isEmpty() ? anyVertex(shell) : box.centre();
  }

  /** For a shell that must be closed. Its volume is negative if it faces inward. */
  static Result enclosing(Shell shell, InstanceGraph graph, FaceTraces traces, boolean quick)
      throws UnmeasurableException {
    ShellIntegrator integrator = new ShellIntegrator(shell, graph, traces, quick);
    if (!shell.isWatertight()) {
      throw new UnmeasurableException(
          "the faces of "
              + graph.label(shell.instance())
              + " do not close it, or face different ways");
    }
    Result result = integrator.integrate(0, true);
    if (integrator.doubt(result) > WANTED) {
      result = integrator.integrate(1, true);
    }
    if (!result.isFlat()) {
      integrator.gaps.requireSmallBeside(Math.abs(result.sums.volume()));
    }
    if (!(integrator.doubt(result) <= ALLOWED)) {
      throw new UnmeasurableException(
          "the integration over " + graph.label(shell.instance()) + " does not converge");
    }
    List<Face> folded = FoldedFaces.find(shell.faces(), integrator.reversed);
    if (!folded.isEmpty()) {
      throw new UnmeasurableException(
          graph.label(folded.get(0).instance()) + " folds back on its neighbours");
    }
    return result;
  }

  /** For a shell of which only the area is wanted. */
  static Result open(Shell shell, InstanceGraph graph, FaceTraces traces, boolean quick)
      throws UnmeasurableException {
    return new ShellIntegrator(shell, graph, traces, quick).integrate(0, false);
  }

  /**
   * The error that shows in the sums and that the vertices do not explain, as a share of the
   * volume.
   */
  private double doubt(Result result) {
    double reach = result.box.diagonal() / 2;
    double doubt = result.sums.volumeDoubt(reach) - gaps.leak() * reach;
    return doubt <= FLAT * result.sums.area() * result.box.diagonal()
        ? 0
        : doubt / Math.abs(result.sums.volume());
  }

  private Result integrate(int effort, boolean closed) throws UnmeasurableException {
    SurfaceIntegrals sums = new SurfaceIntegrals(origin);
    // A wide gap is the likelier cause of a face that cannot be traced, so all faces are looked at.
    String refusal = null;

    for (Face face : shell.faces()) {
      FaceTrace trace = traces.of(face);
      gaps.addEdges(face, trace.loops());
      if (trace.isReversed() && !Objects.requireNonNull(face.surface()).isClosedAllRound()) {
        reversed.add(face.instance());
      }
      if (trace instanceof UntracedFace untraced) {
        refusal = "in " + graph.label(face.instance()) + " " + untraced.reason();
      } else if (trace instanceof TracedFace traced && refusal == null) {
        if (!isDefinite(traced, closed)) {
          refusal = "the loops of " + graph.label(face.instance()) + " do not bound one face";
        } else if (traced.isBounded()) {
          SurfaceIntegrals own = closed ? ofClosedShell(traced, effort) : settled(face, traced);
          sums.add(own, false);
          if (effort == 0) {
            gaps.addFace(traced.meanGap(), own.area());
            box = FaceExtent.widen(box, traced, Transform.IDENTITY);
          }
        }
      }
    }
    gaps.requireNarrowIn(box);
    if (refusal != null) {
      throw new UnmeasurableException(refusal);
    }
    return new Result(sums, box);
  }

  private SurfaceIntegrals ofClosedShell(TracedFace face, int effort) {
    return quick && effort == 0
        ? FaceIntegrator.quick(face, origin)
        : FaceIntegrator.exact(face, origin, effort);
  }

  /**
   * A face whose loops enclose nothing counts as nothing. One with two outlines counts as both only
   * in a closed shell, whose sums show whether that is right.
   */
  private static boolean isDefinite(TracedFace face, boolean closed) {
    if (face.isBounded()) {
      return closed || face.sense() != LoopSense.INCONSISTENT;
    }
    for (TracedLoop loop : face.loops()) {
      if (loop.isWinding()) {
        return false;
      }
    }
    return true;
  }

  /**
   * An open shell has no sums that must cancel, so each face is compared with a second estimate.
   */
  private SurfaceIntegrals settled(Face face, TracedFace traced) throws UnmeasurableException {
    SurfaceIntegrals first = FaceIntegrator.exact(traced, origin, 0);
    if (Math.abs(FaceIntegrator.rough(traced, origin).area() - first.area())
        <= ROUGHLY * first.area()) {
      return first;
    }
    SurfaceIntegrals second = FaceIntegrator.exact(traced, origin, 1);
    if (!(Math.abs(second.area() - first.area()) <= ALLOWED * second.area())) {
      throw new UnmeasurableException(
          "the area of " + graph.label(face.instance()) + " does not converge");
    }
    return second;
  }

  /** A whole sphere or torus may have no edge at all. */
  private static Vector anyVertex(Shell shell) {
    for (Face face : shell.faces()) {
      if (!face.loops().isEmpty() && face.loops().get(0).vertex() != null) {
        return face.loops().get(0).vertex().point();
      }
    }
    return Vector.ZERO;
  }
}
