package org.stepcheck.compare.areas;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.stepcheck.compare.Change;
import org.stepcheck.compare.ChangeArea;

/** Collects the changes of the areas that were asked for, and what could not be compared. */
public final class Changes {
  private final Set<ChangeArea> areas;
  private final List<Change> changes = new ArrayList<>();
  private final Set<String> notCompared = new LinkedHashSet<>();
  private final Set<String> doubts = new LinkedHashSet<>();

  Changes(Set<ChangeArea> areas) {
    this.areas = areas;
  }

  boolean wants(ChangeArea area) {
    return areas.contains(area);
  }

  public List<Change> list() {
    return changes;
  }

  public Set<String> notCompared() {
    return notCompared;
  }

  Set<String> doubts() {
    return doubts;
  }

  /** As {@link #cannotCompare}, but it is void if the two sides are alike in every instance. */
  void doubt(String sentence, ChangeArea... bearsOn) {
    if (Arrays.stream(bearsOn).anyMatch(this::wants)) {
      doubts.add(sentence);
    }
  }

  void add(
      ChangeArea area,
      String kind,
      String text,
      Change.@Nullable Side before,
      Change.@Nullable Side after) {
    if (wants(area)) {
      changes.add(new Change(area, kind, text, before, after));
    }
  }

  /**
   * Adds a change that has one side only: of the kind {@code noun-removed} or {@code noun-added}.
   */
  void addOneSided(ChangeArea area, String noun, String text, boolean isOld, Change.Side side) {
    add(
        area,
        noun + (isOld ? "-removed" : "-added"),
        text,
        isOld ? side : null,
        isOld ? null : side);
  }

  /** Says that something could not be compared, if it bears on an area that was asked for. */
  void cannotCompare(String sentence, ChangeArea... bearsOn) {
    if (Arrays.stream(bearsOn).anyMatch(this::wants)) {
      notCompared.add(sentence);
    }
  }
}
