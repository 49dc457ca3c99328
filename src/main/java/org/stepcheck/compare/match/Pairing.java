package org.stepcheck.compare.match;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stepcheck.geometry.Vector;

/** Pairs things of two sides off, in passes from the surest evidence to the weakest. */
public final class Pairing<T> {
  /** With more pairs to choose from than this, sorting by place stands in for the nearest. */
  private static final int MOST_CHOICES = 40_000;

  private record Choice(int old, int current, double distance) {}

  private final Set<T> olds;
  private final Set<T> news;

  /** Things that are equal count as one, so they must be compared by identity or be distinct. */
  public Pairing(Collection<T> olds, Collection<T> news) {
    this.olds = new LinkedHashSet<>(olds);
    this.news = new LinkedHashSet<>(news);
  }

  /** The old things that are still single. */
  public List<T> olds() {
    return List.copyOf(olds);
  }

  public List<T> news() {
    return List.copyOf(news);
  }

  public boolean isDone() {
    return olds.isEmpty() || news.isEmpty();
  }

  /** Pairs two things, unless one of them is no longer single. */
  public boolean take(T old, T current) {
    return olds.contains(old) && news.remove(current) && olds.remove(old);
  }

  /** Shows the single things of both sides that have a key in common. A null key matches none. */
  public void groups(Function<T, @Nullable Object> key, BiConsumer<List<T>, List<T>> visitor) {
    if (!isDone()) {
      Map<Object, List<T>> others = grouped(news, key);
      grouped(olds, key)
          .forEach(
              (shared, group) -> {
                List<T> alike = others.get(shared);
                if (alike != null) {
                  visitor.accept(group, alike);
                }
              });
    }
  }

  /**
   * Pairs things with equal keys, the nearest first.
   *
   * @param accept is asked of each pair, and may refuse it
   */
  public void byKey(
      Function<T, @Nullable Object> key, Function<T, Vector> place, BiPredicate<T, T> accept) {
    groups(
        key,
        (some, others) -> {
          for (Choice choice : choices(some, others, place)) {
            T old = some.get(choice.old);
            T current = others.get(choice.current);
            if (olds.contains(old) && news.contains(current) && accept.test(old, current)) {
              take(old, current);
            }
          }
        });
  }

  /** The same for things that have no place, which are paired in their order. */
  public void byKey(Function<T, @Nullable Object> key, BiPredicate<T, T> accept) {
    byKey(key, thing -> Vector.ZERO, accept);
  }

  private List<Choice> choices(List<T> some, List<T> others, Function<T, Vector> place) {
    if (some.size() + others.size() == 2) {
      return List.of(new Choice(0, 0, 0));
    }
    List<Vector> from = some.stream().map(place).toList();
    List<Vector> to = others.stream().map(place).toList();
    List<Choice> choices = new ArrayList<>();
    if ((long) from.size() * to.size() > MOST_CHOICES) {
      int[] oldOrder = inOrder(from);
      int[] newOrder = inOrder(to);
      for (int i = 0; i < Math.min(oldOrder.length, newOrder.length); i++) {
        choices.add(new Choice(oldOrder[i], newOrder[i], 0));
      }
      return choices;
    }
    for (int old = 0; old < from.size(); old++) {
      for (int current = 0; current < to.size(); current++) {
        choices.add(new Choice(old, current, from.get(old).distance(to.get(current))));
      }
    }
    choices.sort(Comparator.comparingDouble(Choice::distance));
    return choices;
  }

  /** Along a slanted line, so that the rows of a pattern do not tie. */
  private static int[] inOrder(List<Vector> places) {
    Vector slant = new Vector(1, Math.PI / 1e2, Math.E / 1e4);
    return IntStream.range(0, places.size())
        .boxed()
        .sorted(Comparator.comparingDouble(i -> places.get(i).dot(slant)))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  /** In the order of first appearance, without the things that have a null key. */
  public static <T> Map<Object, List<T>> grouped(
      Collection<T> things, Function<T, @Nullable Object> key) {
    Map<Object, List<T>> groups = new LinkedHashMap<>();
    for (T thing : things) {
      Object shared = key.apply(thing);
      if (shared != null) {
        groups.computeIfAbsent(shared, unused -> new ArrayList<>()).add(thing);
      }
    }
    return groups;
  }
}
