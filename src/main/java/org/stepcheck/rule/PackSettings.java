package org.stepcheck.rule;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.stepcheck.support.Internal;

/**
 * What the user has set for the quality and overlap packs.
 *
 * @param limits those that were set
 */
@Internal
public record PackSettings(
    String profile, Map<Limit, Double> limits, List<AllowedPair> allowedOverlaps) {
  public static final String AUTOMOTIVE = "automotive";
  public static final List<String> PROFILES = List.of("default", AUTOMOTIVE);
  public static final PackSettings DEFAULT = new PackSettings(PROFILES.get(0), Map.of(), List.of());

  /** Two solids that may overlap, each known by a test of its names. */
  public record AllowedPair(Predicate<String> one, Predicate<String> other) {}

  public double get(Limit limit) {
    return limits.getOrDefault(limit, limit.usual());
  }

  /** Throws {@link IllegalArgumentException} if no profile has the name. */
  public PackSettings withProfile(String name) {
    if (!PROFILES.contains(name)) {
      throw new IllegalArgumentException(
          "no profile is named " + name + ", only " + String.join(", ", PROFILES));
    }
    return new PackSettings(name, limits, allowedOverlaps);
  }

  /** Throws {@link IllegalArgumentException} if the limit cannot have the value. */
  public PackSettings with(Limit limit, double value) {
    Map<Limit, Double> more = new HashMap<>(limits);
    more.put(limit, limit.checked(value));
    return new PackSettings(profile, Map.copyOf(more), allowedOverlaps);
  }

  public PackSettings allowing(AllowedPair pair) {
    List<AllowedPair> more = new ArrayList<>(allowedOverlaps);
    more.add(pair);
    return new PackSettings(profile, limits, List.copyOf(more));
  }
}
