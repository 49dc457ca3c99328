package org.stepcheck.compare.geometry;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.stepcheck.geometry.Box;
import org.stepcheck.shape.proximity.BoxTree;

/** Groups things whose boxes touch, directly or through others, by union-find. */
public final class Clusters {
  private Clusters() {}

  /**
   * The groups, in the order of their first members.
   *
   * @param boxes one for each thing
   * @param margin boxes this close touch
   * @param joins whether two things that touch belong together
   */
  public static <T> List<List<T>> of(
      List<T> things, List<Box> boxes, double margin, BiPredicate<T, T> joins) {
    int[] parents = IntStream.range(0, things.size()).toArray();
    BoxTree.of(boxes)
        .pairs(
            margin,
            (one, other) -> {
              if (root(parents, one) != root(parents, other)
                  && joins.test(things.get(one), things.get(other))) {
                parents[root(parents, one)] = root(parents, other);
              }
              return true;
            });
    Map<Integer, List<T>> groups = new LinkedHashMap<>();
    for (int i = 0; i < parents.length; i++) {
      groups.computeIfAbsent(root(parents, i), root -> new ArrayList<>()).add(things.get(i));
    }
    return new ArrayList<>(groups.values());
  }

  private static int root(int[] parents, int member) {
    int at = member;
    while (parents[at] != at) {
      parents[at] = parents[parents[at]];
      at = parents[at];
    }
    return at;
  }
}
