package org.stepcheck.rule.solid;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Items numbered from zero, in groups that can be joined. */
public final class UnionFind {
  private final int[] parents;
  private final Map<Integer, Integer> itemWithKey = new HashMap<>();

  public UnionFind(int size) {
    parents = new int[size];
    for (int item = 0; item < size; item++) {
      parents[item] = item;
    }
  }

  /** Joins the item to all others that have the same key. */
  public void link(int item, int key) {
    Integer other = itemWithKey.putIfAbsent(key, item);
    if (other != null) {
      int first = root(item);
      int second = root(other);
      parents[Math.max(first, second)] = Math.min(first, second);
    }
  }

  /** The list, split into the groups of its places, in the order of their first members. */
  public <T> Collection<List<T>> groups(List<T> items) {
    Map<Integer, List<T>> groups = new LinkedHashMap<>();
    for (int item = 0; item < parents.length; item++) {
      groups.computeIfAbsent(root(item), key -> new ArrayList<>()).add(items.get(item));
    }
    return groups.values();
  }

  private int root(int item) {
    int root = item;
    while (parents[root] != root) {
      parents[root] = parents[parents[root]];
      root = parents[root];
    }
    return root;
  }
}
