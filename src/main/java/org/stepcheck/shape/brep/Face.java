package org.stepcheck.shape.brep;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.stepcheck.geometry.Surface;
import org.stepcheck.geometry.Vector;
import org.stepcheck.shape.face.Boundary;
import org.stepcheck.shape.face.FaceTrace;
import org.stepcheck.shape.face.FaceTracer;
import org.stepcheck.shape.face.UntracedFace;

/**
 * A part of a surface, with the orientations of any oriented face or shell applied.
 *
 * @param surfaceInstance {@link EntityView#NONE} if it is faulty, or the face is a bare polygon
 * @param sameSense whether the face's normal is that of its surface
 * @param loops none if one of them could not be read
 * @param problem null if the surface, and every curve and vertex of the loops, could be read
 */
public record Face(
    int instance,
    int surfaceInstance,
    @Nullable Surface surface,
    boolean sameSense,
    List<Loop> loops,
    @Nullable UnreadablePart problem) {

  /** The same face, seen from its other side. */
  public Face reversed() {
    List<Loop> back = new ArrayList<>(loops.size());
    for (Loop loop : loops) {
      back.add(loop.reversed());
    }
    return new Face(instance, surfaceInstance, surface, !sameSense, back, problem);
  }

  /**
   * Follows the loops in the parameters of the surface. The result is not kept.
   *
   * @param fineness how often the chords, which turn by about 15 degrees, are halved
   */
  public FaceTrace trace(int fineness) {
    if (surface == null || problem != null) {
      return new UntracedFace("a part of it cannot be read", List.of());
    }
    List<Boundary> boundaries = new ArrayList<>(loops.size());
    for (Loop loop : loops) {
      List<Boundary.Side> sides = new ArrayList<>(loop.uses().size());
      for (EdgeUse use : loop.uses()) {
        sides.add(new Boundary.Side(Objects.requireNonNull(use.edge().segment()), use.forward()));
      }
      Vertex vertex = loop.vertex();
      boundaries.add(vertex == null ? Boundary.of(sides) : Boundary.vertex(vertex.point()));
    }
    return FaceTracer.trace(surface, sameSense, boundaries, fineness);
  }

  /** The unit normal that the file states, near a point on the face. Zero if it has no surface. */
  public Vector normalNear(Vector point) {
    return surface == null ? Vector.ZERO : surface.normalNear(point).times(sameSense ? 1 : -1);
  }

  /** The steps of all its loops. */
  public List<EdgeUse> uses() {
    if (loops.size() == 1) {
      return loops.get(0).uses();
    }
    List<EdgeUse> uses = new ArrayList<>();
    for (Loop loop : loops) {
      uses.addAll(loop.uses());
    }
    return uses;
  }
}
