package org.stepcheck.info;

import java.util.List;

/**
 * A solid, surface model or mesh. Its figures are in the frame of its own representation.
 *
 * @param instance its #id
 * @param faces for a mesh, its triangles
 * @param colours those of the shape and of its faces, each once, such as {@code #ff8000}
 * @param fingerprint a few characters that change when any face does; empty if the faces are not
 *     read
 */
public record ShapeInfo(
    Kind kind,
    long instance,
    String name,
    int faces,
    Figures figures,
    List<String> colours,
    String fingerprint) {

  /** How the shape is described. */
  public enum Kind {
    /** A {@code manifold_solid_brep}, or a subtype of it. */
    SOLID,
    /** A swept or CSG solid, which is not measured. */
    OTHER_SOLID,
    SURFACE_MODEL,
    MESH
  }

  public ShapeInfo {
    colours = List.copyOf(colours);
  }

  /** A shape without a fingerprint. */
  public ShapeInfo(
      Kind kind, long instance, String name, int faces, Figures figures, List<String> colours) {
    this(kind, instance, name, faces, figures, colours, "");
  }
}
