package org.stepcheck.rule.overlap;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.stepcheck.geometry.Box;
import org.stepcheck.geometry.Transform;
import org.stepcheck.geometry.Vector;
import org.stepcheck.rule.NotCheckedCounter;
import org.stepcheck.rule.RuleContext;
import org.stepcheck.shape.product.Product;
import org.stepcheck.shape.proximity.BoxTree;

/**
 * Finds the pairs of solids whose boxes meet, and has each judged once, however often it repeats.
 * The pairs are spread over the threads, but the order of their results does not depend on those.
 */
public final class SolidPairs {
  private static final int PAIRS_PER_TASK = 16;

  /** Relative places are the same if they agree in this many millimetres, and in their axes. */
  private static final double SAME_PLACE = 1e-5;

  private static final double SAME_AXIS = 1e-8;

  /** Says whether a pair is worth a closer look. */
  public interface Filter {
    /** The solid with the smaller volume comes first. */
    boolean admits(PlacedSolid smaller, PlacedSolid larger);
  }

  /** Looks at a pair, on any thread. It returns null if there is nothing to say. */
  public interface Judge<T> {
    @Nullable T judge(SolidPair pair, SolidMeshes meshes);
  }

  /** Two bodies and their rounded relative place. */
  private static final class Key {
    private final long[] numbers;

    Key(PlacedSolid first, PlacedSolid second, Transform placement) {
      numbers = new long[14];
      numbers[0] = first.body();
      numbers[1] = second.body();
      put(2, placement.origin(), SAME_PLACE);
      put(5, placement.x(), SAME_AXIS);
      put(8, placement.y(), SAME_AXIS);
      put(11, placement.z(), SAME_AXIS);
    }

    private void put(int at, Vector vector, double step) {
      numbers[at] = Math.round(vector.x() / step);
      numbers[at + 1] = Math.round(vector.y() / step);
      numbers[at + 2] = Math.round(vector.z() / step);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Key key && Arrays.equals(numbers, key.numbers);
    }

    @Override
    public int hashCode() {
      return Arrays.hashCode(numbers);
    }
  }

  private final Map<Key, SolidPair> pairs = new LinkedHashMap<>();

  private final SearchBounds bounds;
  private final PlacedSolids placed;
  private long meetingBoxesLeft;

  /** The top products that are beyond the bounds are reported, as passed over by the pack. */
  public SolidPairs(RuleContext context, String pack, SearchBounds bounds, Filter filter) {
    this.bounds = bounds;
    NotCheckedCounter products = new NotCheckedCounter(pack, "product");
    placed = new PlacedSolids(context.population(), products);
    meetingBoxesLeft = bounds.mostMeetingBoxes(context.population());
    for (PlacedSolids.Model model : placed.models(bounds)) {
      if (!addPairs(model, filter)) {
        products.add(
            model.top().definition(),
            "too many of its solids lie on each other to compare them all");
      }
    }
    products.report(context);
  }

  PlacedSolids placed() {
    return placed;
  }

  /** Judges all pairs, and then hands over what was found. */
  public <T> void judge(
      RuleContext context, Judge<T> judge, BiConsumer<List<T>, RuleContext> report) {
    List<SolidPair> all = new ArrayList<>(pairs.values());
    SolidMeshes meshes = new SolidMeshes(context.population(), all, bounds.detail);
    Map<Integer, T> results = new ConcurrentHashMap<>();
    for (int start = 0; start < all.size(); start += PAIRS_PER_TASK) {
      int from = start;
      context.later(
          task -> {
            for (int i = from; i < Math.min(all.size(), from + PAIRS_PER_TASK); i++) {
              T result = judge.judge(all.get(i), meshes);
              meshes.release(all.get(i));
              if (result != null) {
                results.put(i, result);
              }
            }
          });
    }
    // Nested work starts only after the round in which the pairs are judged.
    context.later(
        next ->
            next.later(
                last -> report.accept(new ArrayList<>(new TreeMap<>(results).values()), last)));
  }

  private boolean addPairs(PlacedSolids.Model model, Filter filter) {
    List<PlacedSolid> solids = model.solids();
    List<Box> boxes = new ArrayList<>(solids.size());
    for (PlacedSolid solid : solids) {
      boxes.add(solid.box());
    }
    long most = pairs.size() + bounds.mostPairs(solids.size());
    return BoxTree.of(boxes)
        .pairs(
            0,
            (i, j) -> {
              PlacedSolid early = solids.get(Math.min(i, j));
              PlacedSolid late = solids.get(Math.max(i, j));
              boolean inOrder = isSmaller(early, late);
              PlacedSolid smaller = inOrder ? early : late;
              PlacedSolid larger = inOrder ? late : early;
              if (filter.admits(smaller, larger)) {
                add(model.top(), smaller, larger);
              }
              return --meetingBoxesLeft > 0 && pairs.size() < most;
            });
  }

  /** Volumes that differ only by rounding must not decide, or the order would depend on threads. */
  private static boolean isSmaller(PlacedSolid one, PlacedSolid other) {
    double ratio = one.roughVolume() / other.roughVolume();
    return Math.abs(ratio - 1) > 1e-6 ? ratio < 1 : one.body() >= other.body();
  }

  private void add(Product top, PlacedSolid first, PlacedSolid second) {
    Transform placement = second.transform().then(first.transform().inverse());
    Key key = new Key(first, second, placement);
    SolidPair pair = pairs.get(key);
    // Two copies of one body are the same pair from either side.
    SolidPair swapped =
        pair == null && first.body() == second.body()
            ? pairs.get(new Key(second, first, placement.inverse()))
            : null;
    if (swapped != null) {
      swapped.add(top, second);
      return;
    }
    if (pair == null) {
      pair = new SolidPair(first, second, placement);
      pairs.put(key, pair);
    }
    pair.add(top, first);
  }
}
