package org.stepcheck.shape.product;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.stepcheck.model.view.AttributeView;
import org.stepcheck.model.view.EntityView;
import org.stepcheck.typing.Population;

/** Tells quickly whether a representation lists an item, however many it has. For one thread. */
public final class ListedItems {
  private final AttributeView items;
  private final Map<Integer, int[]> sorted = new HashMap<>();

  public ListedItems(Population population) {
    items = new EntityView(population, "representation").attribute("items");
  }

  public boolean lists(int representation, int item) {
    int[] listed = sorted.get(representation);
    if (listed == null) {
      listed = items.targets(representation);
      Arrays.sort(listed);
      sorted.put(representation, listed);
    }
    return Arrays.binarySearch(listed, item) >= 0;
  }
}
