package org.stepcheck.area;

import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.stepcheck.finding.Area;
import org.stepcheck.finding.Category;
import org.stepcheck.finding.Finding;
import org.stepcheck.finding.Note;
import org.stepcheck.finding.Severity;
import org.stepcheck.shape.external.ExternalReference;
import org.stepcheck.shape.external.ExternalReferences;
import org.stepcheck.shape.external.FollowedProducts;
import org.stepcheck.support.Internal;
import org.stepcheck.typing.Population;

/**
 * Works out the state of each area that a file has. An area counts as sound only if all of it was
 * checked.
 *
 * @param findings as they are reported, with their final severities
 * @param packs the names of the packs that ran
 * @param filtered whether the settings or a baseline may have kept a fault out of the findings
 * @param rulesSkipped whether any rule was skipped because it depends on a faulty value
 */
@Internal
public record AreaSummary(
    List<Population> populations,
    List<Finding> findings,
    Collection<String> packs,
    boolean filtered,
    boolean rulesSkipped) {

  /** In the order of {@link Area}. The areas {@code file} and {@code unused} are never sound. */
  public Map<Area, AreaState> states() {
    Map<Area, AreaState> states = new EnumMap<>(Area.class);
    AreaState best =
        isReadInFull()
            ? (filtered ? AreaState.NONE_REPORTED : AreaState.SOUND)
            : AreaState.PARTLY_CHECKED;
    for (Population population : populations) {
      for (Area area : InstanceAreas.of(population).present()) {
        worsen(states, area, isPackOff(area) ? AreaState.PARTLY_CHECKED : best);
      }
      noteUnchecked(population, states);
      if (hasPartsThatWereNotRead(population)) {
        worsen(states, Area.SHAPE, AreaState.PARTLY_CHECKED);
      }
    }
    for (Finding finding : findings) {
      note(finding, states);
    }
    return Collections.unmodifiableMap(states);
  }

  /** After a fault in the text, or a check that was given up, any instance may have been missed. */
  private boolean isReadInFull() {
    for (Population population : populations) {
      if (population.hasLostText()) {
        return false;
      }
    }
    for (Finding finding : findings) {
      boolean error = finding.severity() == Severity.ERROR;
      Category category = finding.category();
      if ((error && (category == Category.COVERAGE || category == Category.SYNTAX))
          || (finding.area() == Area.FILE && error && category == Category.REFERENCE)
          || (finding.area() == Area.FILE && finding.code().equals("rule-not-evaluated"))) {
        return false;
      }
    }
    return true;
  }

  private static boolean hasPartsThatWereNotRead(Population population) {
    for (ExternalReference reference : ExternalReferences.of(population).all()) {
      for (int stub : reference.products()) {
        if (FollowedProducts.of(population).get(stub) == null) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean isPackOff(Area area) {
    for (Map.Entry<String, List<Area>> pack : PackAreas.CHECKED.entrySet()) {
      if (pack.getValue().contains(area) && !packs.contains(pack.getKey())) {
        return true;
      }
    }
    return false;
  }

  /** Rules are skipped on an instance that a faulty value names, even one in another area. */
  private void noteUnchecked(Population population, Map<Area, AreaState> states) {
    if (population.uncheckedInstances() == 0 && !rulesSkipped) {
      return;
    }
    InstanceAreas areas = InstanceAreas.of(population);
    for (int instance = 0; instance < population.size(); instance++) {
      if (!isTyped(instance) || (rulesSkipped && population.mayLackUsers(instance))) {
        worsen(states, areas.areaOf(instance), AreaState.PARTLY_CHECKED);
      }
    }
  }

  private boolean isTyped(int instance) {
    for (int i = 0; i < populations.size(); i++) {
      if (populations.get(i).typeOf(instance) != null) {
        return true;
      }
    }
    return false;
  }

  private static void note(Finding finding, Map<Area, AreaState> states) {
    Area area = finding.area();
    if (finding.code().equals("referenced-file-failed")) {
      // The shape is that of the other file, which is not known to be sound.
      worsen(states, Area.SHAPE, AreaState.PARTLY_CHECKED);
    }
    if (finding.severity() == Severity.ERROR && finding.category() != Category.COVERAGE) {
      worsen(states, area, AreaState.ERRORS);
    } else if (finding.category() == Category.COVERAGE) {
      if (area != Area.FILE) {
        worsen(states, area, AreaState.PARTLY_CHECKED);
      }
    } else if (!finding.hasNote(Note.ERRATUM)
        && !(area.isEssential() && finding.hasNote(Note.TOLERATED))) {
      worsen(states, area, AreaState.WARNINGS);
    }
  }

  private static void worsen(Map<Area, AreaState> states, Area area, AreaState state) {
    AreaState before = states.get(area);
    if (before == null || before.compareTo(state) < 0) {
      states.put(area, state);
    }
  }
}
