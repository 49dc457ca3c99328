package org.stepcheck.typing;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.stepcheck.catalog.EditionMembers;
import org.stepcheck.catalog.Editions;
import org.stepcheck.catalog.NeighbouringEditions;
import org.stepcheck.finding.Category;
import org.stepcheck.finding.Finding;
import org.stepcheck.part21.InstanceGraph;
import org.stepcheck.part21.ValueKind;
import org.stepcheck.schema.Attribute;
import org.stepcheck.schema.EntityType;
import org.stepcheck.schema.TypeSet;

/**
 * The enumeration items and select members of a file that its declared schema does not take, but
 * another edition or protocol does. Each kind makes one finding. Thread-safe.
 */
final class ForeignValues {
  static final String HELP =
      "export with a schema that allows it; most importers read such a file all the same";

  private final Population population;
  private final InstanceGraph graph;
  private final NeighbouringEditions neighbours;
  private final Map<String, Use> uses = new LinkedHashMap<>();

  /** The first value of its kind in the file, and how many there are. */
  private record Use(int instance, Attribute attribute, long value, Editions editions, int count) {}

  ForeignValues(Population population, NeighbouringEditions neighbours) {
    this.population = population;
    this.graph = population.graph();
    this.neighbours = neighbours;
  }

  /** Whether a value that the schema in use refuses is right elsewhere, and so is let through. */
  boolean excuses(int instance, Attribute attribute, long value, boolean narrowed) {
    TypeSet holder = population.typeOf(instance);
    List<String> names = namesOf(value);
    if (holder == null || names.isEmpty()) {
      return false;
    }
    boolean known =
        neighbours.takes(holder, attribute, names)
            && (isBorrowed(holder)
                || isBorrowed(targetOf(value))
                || neighbours.listsElsewhere(attribute, names));
    // Where one edition narrows a type, the others tend to demand the same in a rule.
    Editions editions =
        known || narrowed ? Editions.NONE : neighbours.taking(holder, attribute, names);
    note(instance, attribute, value, neighbours.unlessDeclared(editions));
    if (known || !editions.isEmpty()) {
      population.markForeign(instance);
    }
    return known || !editions.isEmpty();
  }

  /** Finds the values that the tables list, whether or not the schema in use takes them. */
  void findListed() {
    for (EditionMembers members : neighbours.foreignMembers()) {
      for (TypeSet types : population.typeSets()) {
        int slot = slotOf(types, members);
        if (slot >= 0 && !isOfForeignEntity(types)) {
          findListed(members, types, slot);
        }
      }
    }
  }

  private void findListed(EditionMembers members, TypeSet types, int slot) {
    Attribute attribute = types.slots().get(slot).original();
    BitSet unlisted = new BitSet();
    for (int instance : population.instancesOf(types)) {
      if (!population.isBroken(instance)) {
        visit(members, instance, attribute, population.value(instance, slot), unlisted);
      }
    }
  }

  synchronized List<Finding> findings() {
    List<Finding> findings = new ArrayList<>();
    for (Use use : uses.values()) {
      String message =
          shown(use.value())
              + " as "
              + use.attribute().name()
              + " of "
              + graph.label(use.instance())
              + " is valid in "
              + use.editions()
              + ", but not in "
              + neighbours.declared()
              + Finding.timesInFile(use.count());
      findings.add(
          graph
              .at(Finding.of(Category.TYPE, "neighbour-value", message), use.instance())
              .withPosition(graph.position(use.instance(), use.value()))
              .withNote("help", HELP));
    }
    return findings;
  }

  private static int slotOf(TypeSet types, EditionMembers members) {
    for (int slot = 0; slot < types.slots().size(); slot++) {
      Attribute attribute = types.slots().get(slot).original();
      if (attribute.name().equals(members.attribute())
          && attribute.owner().name().equals(members.entity())) {
        return slot;
      }
    }
    return -1;
  }

  /** {@code unlisted} has the type sets of the targets that were already found not to be meant. */
  private void visit(
      EditionMembers members, int instance, Attribute attribute, long value, BitSet unlisted) {
    TypeSet target = targetOf(value);
    if (target != null && unlisted.get(target.id())) {
      return;
    }
    if (InstanceGraph.kind(value) == ValueKind.LIST) {
      for (int i = 0; i < graph.size(value); i++) {
        visit(members, instance, attribute, graph.item(value, i), unlisted);
      }
    } else if (members.covers(namesOf(value)) && !isOfForeignEntity(target)) {
      note(instance, attribute, value, members.editions());
    } else if (target != null) {
      unlisted.set(target.id());
    }
  }

  private synchronized void note(int instance, Attribute attribute, long value, Editions editions) {
    if (editions.isEmpty()) {
      return;
    }
    String kind =
        InstanceGraph.isReference(value)
            ? attribute + " " + editions
            : attribute + " " + graph.name(value);
    Use earlier = uses.get(kind);
    int count = earlier == null ? 1 : earlier.count() + 1;
    uses.put(
        kind,
        earlier == null || instance < earlier.instance()
            ? new Use(instance, attribute, value, editions, count)
            : new Use(earlier.instance(), attribute, earlier.value(), editions, count));
  }

  /** The entities of the instance referred to, or the value's type name, or its item. */
  private List<String> namesOf(long value) {
    ValueKind kind = InstanceGraph.kind(value);
    if (kind == ValueKind.TYPED || kind == ValueKind.ENUMERATION) {
      return List.of(graph.name(value).toLowerCase(Locale.ROOT));
    }
    TypeSet types = targetOf(value);
    List<String> names = new ArrayList<>();
    for (EntityType entity : types == null ? List.<EntityType>of() : types.entities()) {
      names.add(entity.name());
    }
    return names;
  }

  private @Nullable TypeSet targetOf(long value) {
    return InstanceGraph.isReference(value) ? population.typeOf(InstanceGraph.target(value)) : null;
  }

  private boolean isBorrowed(@Nullable TypeSet types) {
    return types != null && population.schema().isBorrowed(types);
  }

  /**
   * Whether the instance is of a foreign entity. That entity's finding already covers the
   * instance's values and references to it.
   */
  private boolean isOfForeignEntity(@Nullable TypeSet types) {
    for (EntityType leaf : types == null ? List.<EntityType>of() : types.leaves()) {
      if (!neighbours.havingCoreEntity(leaf.name()).isEmpty()) {
        return true;
      }
    }
    return false;
  }

  private String shown(long value) {
    return switch (InstanceGraph.kind(value)) {
      case REFERENCE -> graph.label(InstanceGraph.target(value));
      case ENUMERATION -> "." + graph.name(value) + ".";
      default -> graph.name(value) + "(...)";
    };
  }
}
