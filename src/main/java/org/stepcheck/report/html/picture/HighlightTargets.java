package org.stepcheck.report.html.picture;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.stepcheck.finding.Area;
import org.stepcheck.finding.Finding;
import org.stepcheck.finding.Related;
import org.stepcheck.finding.Severity;
import org.stepcheck.finding.Spot;
import org.stepcheck.model.Instance;
import org.stepcheck.typing.Population;

/** The instances to highlight for each finding, each piece of PMI and each selection. */
final class HighlightTargets {
  private static final int MAX_RELATED = 200;

  /** An approval or a stray instance is no fault of the part that it may be linked to. */
  private static final Set<Area> WITHOUT_PLACE = Set.of(Area.ADMINISTRATION, Area.UNUSED);

  private final List<TargetFinder> finders;
  private final IdentityHashMap<Finding, List<Integer>> byFinding = new IdentityHashMap<>();
  private final Map<Long, List<Integer>> byPmi = new HashMap<>();
  private final BitSet selected = new BitSet();

  HighlightTargets(
      List<Population> populations, PictureInventory inventory, Picture.Subjects subjects) {
    finders = populations.stream().map(one -> new TargetFinder(one, inventory)).toList();
    for (Finding finding : subjects.findings()) {
      byFinding.put(finding, find(finding, subjects.owners()));
    }
    for (Selection selection : subjects.selections()) {
      Stream.concat(selection.instances().stream(), selection.within().stream())
          .mapToInt(populations.get(0).graph()::indexOf)
          .filter(instance -> instance >= 0)
          .forEach(selected::set);
    }
    for (long id : subjects.pmi()) {
      int instance = populations.get(0).graph().indexOf(id);
      if (inventory.isPlaceable(instance)) {
        byPmi.put(id, Arrays.stream(inventory.shownBy(instance)).boxed().toList());
      }
    }
  }

  List<Integer> of(Finding finding) {
    return byFinding.getOrDefault(finding, List.of());
  }

  List<Integer> ofPmi(long id) {
    return byPmi.getOrDefault(id, List.of());
  }

  /** What is drawn before all else: the targets of errors, and the selections. */
  BitSet urgent() {
    BitSet instances = (BitSet) selected.clone();
    byFinding.entrySet().stream()
        .filter(entry -> entry.getKey().severity() == Severity.ERROR)
        .forEach(entry -> entry.getValue().forEach(instances::set));
    return instances;
  }

  BitSet all() {
    BitSet all = (BitSet) selected.clone();
    byFinding.values().forEach(targets -> targets.forEach(all::set));
    byPmi.values().forEach(targets -> targets.forEach(all::set));
    return all;
  }

  /** The finding's instance, those related to it, and its product in case none of them is drawn. */
  private List<Integer> find(Finding finding, Map<Long, Instance> owners) {
    Set<Integer> targets = new LinkedHashSet<>();
    add(finding.instance(), targets);
    finding.related().stream()
        .limit(MAX_RELATED)
        .map(Related::instance)
        .forEach(id -> add(id, targets));
    finding.spots().stream().map(Spot::owner).distinct().forEach(id -> add(id, targets));
    Instance owner = owners.get(finding.instance());
    if (owner != null) {
      targets.add(owner.index());
    }
    return WITHOUT_PLACE.contains(finding.area()) && finding.spots().isEmpty()
        ? List.of()
        : List.copyOf(targets);
  }

  private void add(long id, Set<Integer> targets) {
    if (id != Finding.NO_INSTANCE) {
      finders.forEach(finder -> targets.addAll(finder.of(id)));
    }
  }
}
