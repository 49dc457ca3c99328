package org.stepcheck.shape.face;

import java.util.ArrayList;
import java.util.List;
import org.stepcheck.geometry.Surface;
import org.stepcheck.geometry.TrimmedSurface;

/**
 * Follows the loops of a face in the parameters of its surface, and finds the region that they
 * bound.
 *
 * <pre>
 *  edges in space  -- EdgeTracer --&gt;  paths in (u, v)  -- LoopTracer --&gt;  unbroken loops
 *                                                      -- RegionFinder --&gt;  region
 * </pre>
 *
 * <p>The result has one loop for each boundary, in their order, with the gaps of its edges. That
 * holds even if the face cannot be traced: because a projection fails, leaps from one part of the
 * surface to another, or winds round a torus both ways. A surface that covers itself twice is tried
 * cover by cover.
 */
public final class FaceTracer {
  private static final double SAME_ANGLE = 1e-3;

  private FaceTracer() {}

  /**
   * Traces a face with chords that turn by about 15 degrees at most.
   *
   * @param sameSense whether the face has the normal of the surface
   * @param boundaries none for a face that is the whole of a bounded surface
   */
  public static FaceTrace trace(Surface surface, boolean sameSense, List<Boundary> boundaries) {
    return trace(surface, sameSense, boundaries, 0);
  }

  /** As the other method, with the chords halved as many times as the fineness says. */
  public static FaceTrace trace(
      Surface surface, boolean sameSense, List<Boundary> boundaries, int fineness) {
    // The loops say where the face ends, so the rectangle adds nothing to them.
    if (surface instanceof TrimmedSurface trimmed && !boundaries.isEmpty()) {
      return trace(trimmed.basis(), sameSense != trimmed.reversesNormal(), boundaries, fineness);
    }
    List<Surface> sheets = surface.twinSheets();
    if (!sheets.isEmpty()) {
      return likelier(
          trace(sheets.get(0), sameSense, boundaries, fineness),
          trace(sheets.get(1), sameSense, boundaries, fineness));
    }
    int sense = sameSense ? 1 : -1;
    LoopTracer tracer = new LoopTracer(surface, sense, fineness);
    List<TracedLoop> loops = new ArrayList<>(boundaries.size());
    boolean finite = true;
    boolean spirals = false;
    for (Boundary boundary : boundaries) {
      TracedLoop loop = tracer.trace(boundary);
      loops.add(loop);
      finite &= Double.isFinite(loop.signedArea());
      spirals |= loop.uTurns() != 0 && loop.vTurns() != 0;
    }
    if (!finite) {
      return new UntracedFace("its edges cannot be projected on its surface", loops);
    }
    if (tracer.leaps()) {
      return new UntracedFace("a loop leaps from one part of its surface to another", loops);
    }
    if (spirals) {
      return new UntracedFace("a loop winds round its surface in both directions", loops);
    }
    if (surface.isClosedAllRound()) {
      orientSeams(loops);
    }
    return new TracedFace(surface, loops, new RegionFinder(surface, sense, loops).find());
  }

  /**
   * A loop of nothing but seams cuts a whole sphere or torus open. It is the same loop either way
   * round, so it is made to run against the holes, or as an outline if there are none.
   */
  private static void orientSeams(List<TracedLoop> loops) {
    int seams = -1;
    double holes = 0;
    for (int i = 0; i < loops.size(); i++) {
      TracedLoop loop = loops.get(i);
      if (loop.isWinding()) {
        return;
      }
      if (seams < 0 && loop.signedArea() != 0 && loop.boundary().isAllSeams()) {
        seams = i;
      } else {
        holes += loop.signedArea();
      }
    }
    if (seams >= 0 && (loops.get(seams).signedArea() > 0) == (holes > 0)) {
      loops.set(seams, loops.get(seams).reversed());
    }
  }

  /** Chooses between the traces of one face on two sheets that coincide, with opposite normals. */
  private static FaceTrace likelier(FaceTrace first, FaceTrace second) {
    int difference = likelihood(first) - likelihood(second);
    if (difference == 0 && likelihood(first) > 0) {
      return new UntracedFace(
          "its surface covers itself twice, with opposite normals", first.loops());
    }
    return difference >= 0 ? first : second;
  }

  /** A face is likelier if its loops fit, and more so if it starts at the curve that was turned. */
  private static int likelihood(FaceTrace trace) {
    if (!(trace instanceof TracedFace face) || face.sense() != LoopSense.AGREES) {
      return 0;
    }
    if (face.isRemainder()) {
      return 1;
    }
    if (face.outline() < 0) {
      return 2;
    }
    double start = face.region().min(ParameterAxis.U);
    return Math.abs(face.surface().u().near(start, 0)) < SAME_ANGLE ? 3 : 2;
  }
}
