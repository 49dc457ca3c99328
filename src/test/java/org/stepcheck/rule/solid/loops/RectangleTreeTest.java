package org.stepcheck.rule.solid.loops;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.stepcheck.support.IntList;

class RectangleTreeTest {
  @Property(seed = "1", tries = 300)
  void findsWhatALookAtEachRectangleFinds(@ForAll Random random) {
    int count = random.nextInt(70);
    double[] all = new double[4 * count];
    for (int i = 0; i < all.length; i++) {
      all[i] = i % 4 < 2 ? random.nextInt(10) : all[i - 2] + random.nextInt(3);
    }
    double x = random.nextInt(10);
    double y = random.nextInt(10);
    int first = random.nextInt(count + 2);
    IntList found = new IntList();
    new RectangleTree(all).search(x, y, x + 1, y + 2, first, found);
    int[] expected =
        IntStream.range(first, count)
            .filter(i -> all[4 * i] <= x + 1 && all[4 * i + 1] <= y + 2)
            .filter(i -> all[4 * i + 2] >= x && all[4 * i + 3] >= y)
            .toArray();
    assertThat(found.toArray()).isEqualTo(expected);
  }
}
