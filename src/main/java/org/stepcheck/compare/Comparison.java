package org.stepcheck.compare;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.stepcheck.info.Figures;

/**
 * What changed between two models. It keeps nothing of the files in memory.
 *
 * @param changes by area, and within an area the weightiest first
 * @param notCompared what could not be compared, each in a sentence that says why
 */
public record Comparison(
    Version before,
    Version after,
    CompareOptions options,
    List<Change> changes,
    List<String> notCompared) {

  /** The outcome. */
  public enum Status {
    /** Everything was compared, and nothing changed. */
    SAME,
    /** Everything was compared, and something changed. */
    DIFFERENT,
    /** Something could not be compared, so there may be more changes than are listed. */
    INCOMPLETE;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /**
   * One of the two models.
   *
   * @param path the name that it was given by
   * @param present false for the side on which an added or deleted file does not exist
   * @param volume of all placed solids, in mm³; null if the shape is the same, or has no volume
   * @param box round all placed geometry; null if the shape is the same, or there is none
   */
  public record Version(
      String path, boolean present, @Nullable Double volume, Figures.@Nullable Bounds box) {}

  public Comparison {
    changes = List.copyOf(changes);
    notCompared = List.copyOf(notCompared);
  }

  public Status status() {
    if (!notCompared.isEmpty()) {
      return Status.INCOMPLETE;
    }
    return changes.isEmpty() ? Status.SAME : Status.DIFFERENT;
  }

  public List<Change> changes(ChangeArea area) {
    return changes.stream().filter(change -> change.area() == area).toList();
  }
}
