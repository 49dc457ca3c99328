package org.stepcheck.area;

import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.stepcheck.finding.Area;
import org.stepcheck.part21.InstanceGraph;
import org.stepcheck.part21.ValueKind;
import org.stepcheck.schema.EntityType;
import org.stepcheck.schema.Schema;
import org.stepcheck.schema.TypeSet;
import org.stepcheck.support.Internal;
import org.stepcheck.typing.Population;

/**
 * The area of each instance of a population. References are followed only when an instance's entity
 * does not decide its area. Thread-safe.
 */
@Internal
public final class InstanceAreas {
  private static final Area[] AREAS = Area.values();

  private final Population population;
  private final InstanceRoles roles;
  private final boolean cad;
  private final boolean productsWithoutShape;
  private byte @Nullable [] spread;
  private @Nullable Boolean lacksEssential;

  private InstanceAreas(Population population) {
    this.population = population;
    this.roles = new InstanceRoles(population);
    this.cad = isCadSchema(population.schema());
    this.productsWithoutShape =
        cad
            && has("product")
            && !has("shape_representation")
            && !has("geometric_representation_item");
  }

  public static InstanceAreas of(Population population) {
    return population.index(InstanceAreas.class, InstanceAreas::new);
  }

  /** Whether the schema is one for CAD models. Under any other, every instance is {@code data}. */
  public boolean isCad() {
    return cad;
  }

  /** Whether the file is about products but has no geometry, as the files of the modules are. */
  boolean hasProductsWithoutShape() {
    return productsWithoutShape;
  }

  /** Follows the references now, so that {@link #areaOf} need not. */
  public synchronized void prepare() {
    if (cad) {
      spread();
    }
  }

  public synchronized Area areaOf(int instance) {
    if (!cad) {
      return Area.DATA;
    }
    if (spread == null) {
      AreaRole role = roles.of(instance);
      Area own = role.area();
      if (role.kind() == AreaRole.Kind.OWN && own != null && own.isEssential()) {
        return own;
      }
    }
    return AREAS[spread()[instance]];
  }

  /** Whether anything that a receiver depends on may refer to an instance that the file lacks. */
  synchronized boolean lacksEssentialInstance() {
    if (lacksEssential == null) {
      InstanceGraph graph = population.graph();
      // In a file without a shape, whatever it holds is what is being sent.
      boolean lacks = !cad || !has("shape_representation");
      for (int instance = 0; !lacks && instance < graph.size(); instance++) {
        int count =
            AREAS[spread()[instance]].isEssential() ? graph.shape(instance).parameterCount() : 0;
        for (int i = 0; i < count; i++) {
          lacks |= leadsNowhere(graph, graph.parameter(instance, i));
        }
      }
      lacksEssential = lacks;
    }
    return lacksEssential;
  }

  private static boolean leadsNowhere(InstanceGraph graph, long value) {
    ValueKind kind = InstanceGraph.kind(value);
    boolean lost =
        kind == ValueKind.UNAVAILABLE
            || (kind == ValueKind.TYPED && leadsNowhere(graph, graph.wrapped(value)));
    for (int i = 0; !lost && kind == ValueKind.LIST && i < graph.size(value); i++) {
      lost = leadsNowhere(graph, graph.item(value, i));
    }
    return lost;
  }

  private byte[] spread() {
    if (spread == null) {
      spread = AreaSpreader.spread(population, roles);
    }
    return spread;
  }

  /** The areas that the file has something in, judged by its entities alone. */
  Set<Area> present() {
    Set<Area> present = EnumSet.noneOf(Area.class);
    for (TypeSet types : population.typeSets()) {
      AreaRole role = cad ? AreaRoleTable.of(types) : AreaRole.UNKNOWN;
      if (role.area() != null) {
        present.add(role.area());
      } else if (role.kind() == AreaRole.Kind.SHAPE) {
        present.add(Area.SHAPE);
      } else if (role.kind() == AreaRole.Kind.UNIT) {
        present.add(Area.UNITS);
      } else if (!cad) {
        present.add(Area.DATA);
      }
    }
    return present;
  }

  private boolean has(String name) {
    EntityType entity = population.schema().entity(name);
    for (TypeSet types : population.typeSets()) {
      if (entity != null && types.has(entity)) {
        return true;
      }
    }
    return false;
  }

  /** Every CAD schema has both entities. An ARM or a user's schema lacks at least one. */
  private static boolean isCadSchema(Schema schema) {
    return schema.entity("geometric_representation_item") != null
        && schema.entity("advanced_brep_shape_representation") != null;
  }
}
