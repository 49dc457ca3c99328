package org.stepcheck.shape.proximity;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.stepcheck.geometry.Box;
import org.stepcheck.geometry.Vector;

/** The tree must find what a look at every box finds. Whole numbers make many boxes coincide. */
class BoxTreeTest {
  @Property(seed = "1", tries = 50)
  void eachPairThatMeetsIsVisitedOnce(@ForAll Random random) {
    List<Box> boxes = anyBoxes(random);
    List<Integer> expected = new ArrayList<>();
    for (int i = 0; i < boxes.size(); i++) {
      for (int j = 0; j < i; j++) {
        Vector room = boxes.get(j).max().minus(boxes.get(j).min());
        Box wider = new Box(boxes.get(i).min().minus(room), boxes.get(i).max());
        if (wider.distance(boxes.get(j).min()) == 0) {
          expected.add(1000 * i + j);
        }
      }
    }
    List<Integer> found = new ArrayList<>();
    BoxTree.of(boxes).pairs(0, (i, j) -> found.add(1000 * Math.max(i, j) + Math.min(i, j)));
    found.sort(null);
    assertThat(found).isEqualTo(expected);
  }

  @Property(seed = "2", tries = 50)
  void theNearestBoxIsFound(@ForAll Random random) {
    List<Box> boxes = anyBoxes(random);
    Vector point = anyPoint(random, 30);
    double least = boxes.stream().mapToDouble(box -> box.distance(point)).min().orElse(99);
    assertThat(BoxTree.of(boxes).nearest(point, 99, i -> boxes.get(i).distance(point)))
        .isEqualTo(least);
  }

  private static List<Box> anyBoxes(Random random) {
    List<Box> boxes = new ArrayList<>();
    int spread = 1 + random.nextInt(20);
    for (int i = random.nextInt(80); i > 0; i--) {
      Vector min = anyPoint(random, spread);
      boxes.add(new Box(min, min.plus(anyPoint(random, 3))));
    }
    return boxes;
  }

  private static Vector anyPoint(Random random, int bound) {
    return new Vector(random.nextInt(bound), random.nextInt(bound), random.nextInt(bound));
  }
}
