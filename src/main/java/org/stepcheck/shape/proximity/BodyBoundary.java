package org.stepcheck.shape.proximity;

import org.jspecify.annotations.Nullable;
import org.stepcheck.geometry.Box;
import org.stepcheck.geometry.Vector;
import org.stepcheck.shape.brep.Body;
import org.stepcheck.shape.mesh.Mesh;

/**
 * All faces of a body or a mesh, in its own coordinates: how far a point is from them, and on which
 * side. Threads may share it.
 */
public sealed interface BodyBoundary permits BrepBoundary, MeshBoundary {
  /** Where a point lies. A point in a void is outside. */
  enum Location {
    INSIDE,
    OUTSIDE,
    ON,
    UNKNOWN
  }

  /** Traces every face. Those that cannot be traced are left out. */
  static BodyBoundary of(Body body) {
    return new BrepBoundary(body);
  }

  static BodyBoundary of(Mesh mesh) {
    return new MeshBoundary(mesh);
  }

  Box box();

  /** Whether no face was left out. If one was, distances may be too great. */
  boolean isComplete();

  /** The nearest point of the faces, or null if it is further away than a limit. */
  @Nullable Nearest nearest(Vector point, double limit);

  /** Null if there are no faces. */
  default @Nullable Nearest nearest(Vector point) {
    return nearest(point, Double.POSITIVE_INFINITY);
  }

  /**
   * Where a point lies, if the faces enclose a volume.
   *
   * @param tolerance a point no further than this from a face is on it
   */
  Location locate(Vector point, double tolerance);
}
