package org.stepcheck.shape.contents;

import org.stepcheck.geometry.Box;
import org.stepcheck.geometry.Transform;
import org.stepcheck.geometry.Vector;

/**
 * The counts and the extent of a shape with all that is placed in it. Each copy counts. The counts
 * are doubles, because assemblies that share assemblies can multiply past any integer.
 *
 * @param components the placed parts; a subassembly counts as the parts in it
 * @param looseFaces the faces that belong to no solid
 * @param extent that of the solids; failing those, of the faces and meshes; else of the curves
 * @param isInDoubt whether there may be more than was counted, or it may be elsewhere
 */
public record ShapeTotals(
    double components,
    double solids,
    double looseFaces,
    double meshes,
    double curves,
    Extent extent,
    boolean isInDoubt) {
  static final ShapeTotals NONE = new ShapeTotals(0, 0, 0, 0, 0, Extent.NONE, false);
  static final ShapeTotals ONE_PART = new ShapeTotals(1, 0, 0, 0, 0, Extent.NONE, false);

  /** Stands for what may be there, but cannot be read or placed. */
  static final ShapeTotals UNKNOWN = new ShapeTotals(0, 0, 0, 0, 0, Extent.NONE, true);

  /**
   * Two boxes between which the tight box lies. They differ where a box was turned at a slant,
   * since only its corners are known.
   */
  public record Extent(Box least, Box most, boolean isKnown) {
    static final Extent NONE = new Extent(Box.EMPTY, Box.EMPTY, true);
    static final Extent UNKNOWN = new Extent(Box.EMPTY, Box.EMPTY, false);

    private static final double ROUNDING = 1e-6;

    /** The lengths along x, y and z, in millimetres; not finite for an extent of nothing. */
    public Vector size() {
      return most.max().minus(most.min());
    }

    public boolean isTight() {
      return most.diagonal() - least.diagonal() <= ROUNDING * most.diagonal();
    }

    Extent plus(Extent other) {
      return new Extent(least.join(other.least), most.join(other.most), isKnown && other.isKnown);
    }

    Extent transformed(Transform transform) {
      Box reached = transform.keepsAxes() ? least.transformed(transform) : Box.EMPTY;
      return new Extent(reached, most.transformed(transform), isKnown);
    }
  }

  boolean hasBodies() {
    return solids + looseFaces + meshes > 0;
  }

  boolean hasGeometry() {
    return hasBodies() || curves > 0;
  }

  /** Faces and curves beside a solid mostly serve construction, and a mesh shows it again. */
  private int rank() {
    return solids > 0 ? 2 : hasBodies() ? 1 : 0;
  }

  ShapeTotals plus(ShapeTotals other) {
    Extent higher = rank() > other.rank() ? extent : other.extent;
    return new ShapeTotals(
        components + other.components,
        solids + other.solids,
        looseFaces + other.looseFaces,
        meshes + other.meshes,
        curves + other.curves,
        rank() == other.rank() ? extent.plus(other.extent) : higher,
        isInDoubt || other.isInDoubt);
  }

  ShapeTotals transformed(Transform transform) {
    return new ShapeTotals(
        components, solids, looseFaces, meshes, curves, extent.transformed(transform), isInDoubt);
  }

  /** The same as a copy within a part, which makes it no component. */
  ShapeTotals asCopy() {
    return new ShapeTotals(0, solids, looseFaces, meshes, curves, extent, isInDoubt);
  }
}
