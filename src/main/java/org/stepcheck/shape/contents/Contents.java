package org.stepcheck.shape.contents;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stepcheck.typing.Population;

/**
 * What a file holds, with the files that were followed from it.
 *
 * @param parts the different products that have geometry of their own, here or in another file
 * @param partsElsewhere those of them whose file was not read
 * @param isAssembly whether some product has another as a component
 * @param totals all that the top products place
 */
public record Contents(int parts, int partsElsewhere, boolean isAssembly, ShapeTotals totals) {
  /** Null for data that is no CAD model. Ask once the rules have run. */
  public static @Nullable Contents of(List<Population> populations) {
    return new ContentsCounter().count(populations);
  }
}
