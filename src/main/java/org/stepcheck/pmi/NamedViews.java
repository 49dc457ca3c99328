package org.stepcheck.pmi;

import static org.stepcheck.model.view.EntityView.NONE;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.stepcheck.model.view.AttributeView;
import org.stepcheck.model.view.EntityView;
import org.stepcheck.part21.InstanceGraph;
import org.stepcheck.part21.ValueKind;
import org.stepcheck.schema.EntityType;
import org.stepcheck.support.IntList;
import org.stepcheck.typing.Population;

/**
 * Entity and attribute views by name. PMI is spread over some eighty entities but has few
 * instances, so its readers look a view up where they use it. For one thread.
 */
public final class NamedViews {
  private final Population population;
  private final Map<String, EntityView> entities = new HashMap<>();
  private final Map<String, AttributeView> attributes = new HashMap<>();

  public NamedViews(Population population) {
    this.population = population;
  }

  public Population population() {
    return population;
  }

  public boolean is(String entity, int instance) {
    return entity(entity).has(instance);
  }

  /** In file order, subtypes included. The caller must not change the array. */
  public int[] all(String entity) {
    return entity(entity).instances();
  }

  /** The view of {@code entity.attribute}. */
  public AttributeView of(String attribute) {
    AttributeView view = attributes.get(attribute);
    if (view == null) {
      int dot = attribute.indexOf('.');
      view = entity(attribute.substring(0, dot)).attribute(attribute.substring(dot + 1));
      attributes.put(attribute, view);
    }
    return view;
  }

  /** A string without blanks around it; empty if it is missing. */
  public String text(String attribute, int instance) {
    return of(attribute).string(instance).strip();
  }

  /** A {@link #text} that stands for a keyword, in lower case. */
  public String keyword(String attribute, int instance) {
    return text(attribute, instance).toLowerCase(Locale.ROOT);
  }

  /** Whether the instance is absent, faulty or of an entity that the schema lacks. */
  public boolean isUnreadable(int instance) {
    return instance == NONE || population.typeOf(instance) == null || population.isBroken(instance);
  }

  /** Whether an instance that could not be typed may be of one of the entities. */
  public boolean mayLackAny(String... names) {
    for (String name : names) {
      EntityType entity = population.schema().entity(name);
      if (entity != null && population.mayLackMembers(entity)) {
        return true;
      }
    }
    return false;
  }

  /** Whether the instance has the attribute, but with a value that cannot be trusted. */
  public boolean isFaulty(String attribute, int instance) {
    AttributeView view = of(attribute);
    return view.slot(instance) >= 0 && view.kind(instance) == ValueKind.UNAVAILABLE;
  }

  /**
   * Whether the file writes {@code $} or {@code ()}. A view hides such a value if the schema
   * forbids it. The PMI checks still need to see it, because the schema's finding may be only a
   * warning although the PMI has lost its meaning.
   */
  public boolean isLeftEmpty(String attribute, int instance) {
    AttributeView view = of(attribute);
    if (view.slot(instance) < 0 || population.isBroken(instance)) {
      return false;
    }
    long value = population.value(instance, view.slot(instance));
    ValueKind kind = InstanceGraph.kind(value);
    return kind == ValueKind.UNSET
        || (kind == ValueKind.LIST && population.graph().size(value) == 0);
  }

  /** Whether a string or list is faulty in any other way than that it is left empty. */
  public boolean isGarbled(String attribute, int instance) {
    return isFaulty(attribute, instance) && !isLeftEmpty(attribute, instance);
  }

  /** The instances that an attribute names, be it one, a list, or a list inside a select. */
  public int[] references(String attribute, int instance) {
    AttributeView view = of(attribute);
    if (view.kind(instance) == ValueKind.UNAVAILABLE) {
      return IntList.NONE;
    }
    IntList found = new IntList();
    collect(view.value(instance), found, null);
    return found.toArray();
  }

  /** The enumeration items in an attribute, in lower case, be it one or a set of them. */
  public List<String> items(String attribute, int instance) {
    AttributeView view = of(attribute);
    List<String> found = new ArrayList<>();
    if (view.kind(instance) != ValueKind.UNAVAILABLE) {
      collect(view.value(instance), null, found);
    }
    return found;
  }

  private void collect(long value, @Nullable IntList references, @Nullable List<String> items) {
    InstanceGraph graph = population.graph();
    ValueKind kind = InstanceGraph.kind(value);
    if (kind == ValueKind.REFERENCE && references != null) {
      references.add(InstanceGraph.target(value));
    } else if (kind == ValueKind.ENUMERATION && items != null) {
      items.add(graph.name(value).toLowerCase(Locale.ROOT));
    } else if (kind == ValueKind.TYPED) {
      collect(graph.wrapped(value), references, items);
    } else if (kind == ValueKind.LIST) {
      for (int i = 0; i < graph.size(value); i++) {
        collect(graph.item(value, i), references, items);
      }
    }
  }

  private EntityView entity(String name) {
    EntityView view = entities.get(name);
    if (view == null) {
      view = new EntityView(population, name);
      entities.put(name, view);
    }
    return view;
  }
}
