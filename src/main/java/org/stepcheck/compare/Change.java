package org.stepcheck.compare;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stepcheck.info.Figures;

/**
 * One difference between two models.
 *
 * @param kind a stable name, such as {@code hole-resized}
 * @param text one sentence for an engineer, with lengths in millimetres
 * @param before null for what was added
 * @param after null for what was removed
 */
public record Change(
    ChangeArea area, String kind, String text, @Nullable Side before, @Nullable Side after) {

  /**
   * What a change concerns in one of the two models.
   *
   * @param file the file that the #ids are of: the one that was given, a member of its archive, or
   *     one that was followed
   * @param product the #id of the product; null for geometry of no product
   * @param occurrence the #ids of the usages and mapped items that lead from the top assembly down
   *     to what changed. Empty if the change is in the product, wherever that is used
   * @param bodies the #ids of the solids, surface models, meshes and curves that changed as a whole
   * @param faces the #ids of the faces that changed, or that a changed tolerance or colour is on
   * @param place a box round the change, in the top assembly's millimetres. For a product that is
   *     used several times it is at the first use. Null if there is nothing to look at
   */
  public record Side(
      String file,
      @Nullable Long product,
      List<Long> occurrence,
      List<Long> bodies,
      List<Long> faces,
      Figures.@Nullable Bounds place) {

    public Side {
      occurrence = List.copyOf(occurrence);
      bodies = List.copyOf(bodies);
      faces = List.copyOf(faces);
    }
  }
}
