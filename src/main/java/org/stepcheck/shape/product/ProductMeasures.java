package org.stepcheck.shape.product;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.stepcheck.geometry.Transform;
import org.stepcheck.shape.brep.UnreadablePart;
import org.stepcheck.shape.external.ExternalReferences;
import org.stepcheck.shape.external.FollowedProduct;
import org.stepcheck.shape.external.FollowedProducts;
import org.stepcheck.shape.measure.Measurement;
import org.stepcheck.shape.measure.Measures;
import org.stepcheck.shape.measure.Unmeasured;
import org.stepcheck.typing.Population;

/**
 * Adds measures up through assemblies, mapped items and the files that were followed. Each shape is
 * measured once, when it is first needed, however often it is used. Thread-safe.
 */
public final class ProductMeasures {
  /** A shape of this file or of another, and what is measured of it. */
  private record Task(ProductMeasures file, ProductShape shape, MeasureScope scope) {
    // Written out, since the JVM takes several milliseconds to generate a record's own.
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Task task
          && task.file == file
          && task.shape == shape
          && task.scope == scope;
    }

    @Override
    public int hashCode() {
      return shape.hashCode() * 31 + scope.hashCode();
    }
  }

  private record Sum(Measurement measurement, boolean hasTightBox) {}

  private final Population population;
  private final ItemMeasurer items;
  private final Map<ProductShape, Product> stubs = new HashMap<>();
  private final Map<Task, Sum> sums = new ConcurrentHashMap<>();

  private ProductMeasures(Population population) {
    this.population = population;
    items = new ItemMeasurer(population);
    ExternalReferences references = ExternalReferences.of(population);
    for (Product product : Products.of(population).all()) {
      if (references.isStub(product.definition())) {
        stubs.put(product.shape(), product);
      }
    }
  }

  public static ProductMeasures of(Population population) {
    return population.index(ProductMeasures.class, ProductMeasures::new);
  }

  /** The product's solids with those of its components; {@link Measures#NONE} if it has none. */
  public Measurement of(Product product) {
    return of(product.shape(), MeasureScope.SOLIDS);
  }

  /** One item, in its representation's frame. Only a solid, exact or tessellated, has a volume. */
  public Measurement of(ShapeItem item) {
    return items.measure(item, MeasureScope.SOLIDS);
  }

  /** Those of the items that are in the scope, together. */
  public Measurement of(List<ShapeItem> all, MeasureScope scope) {
    Measurement sum = Measures.NONE;
    for (ShapeItem item : items.select(all, scope)) {
      sum = sum.plus(items.measure(item, scope));
    }
    return sum;
  }

  public Measurement of(ProductShape shape, MeasureScope scope) {
    return sum(new Task(this, shape, scope)).measurement;
  }

  /** False if a component is turned at a slant, so that the box only encloses the shape. */
  public boolean hasTightBox(ProductShape shape, MeasureScope scope) {
    return sum(new Task(this, shape, scope)).hasTightBox;
  }

  /** Works from a stack, because shapes and files may be nested thousands deep. */
  private static Sum sum(Task top) {
    Deque<Task> pending = new ArrayDeque<>();
    pending.push(top);
    while (true) {
      Task task = pending.element();
      Sum sum = task.file.sums.get(task);
      sum = sum == null ? task.file.tryToAdd(task, pending) : sum;
      if (sum != null) {
        task.file.sums.put(task, sum);
        pending.pop();
        if (pending.isEmpty()) {
          return sum;
        }
      }
    }
  }

  /** Null if other sums are needed first, which are then put on the stack. */
  private @Nullable Sum tryToAdd(Task task, Deque<Task> pending) {
    Product stub = stubs.get(task.shape);
    if (stub != null && task.shape.isEmpty()) {
      return ofStub(stub, task.scope, pending);
    }
    if (task.shape.isInDoubt()) {
      return new Sum(new Unmeasured("a part of its shape is faulty or cannot be read"), true);
    }
    int height = pending.size();
    for (Component component : task.shape.components) {
      Task part = new Task(this, component.shape, task.scope);
      if (!sums.containsKey(part)) {
        pending.push(part);
      }
    }
    if (pending.size() > height) {
      return null;
    }
    Sum total = new Sum(of(task.shape.items, task.scope), true);
    for (Component component : task.shape.components) {
      total = plus(total, component, sum(new Task(this, component.shape, task.scope)));
    }
    return total;
  }

  private @Nullable Sum ofStub(Product stub, MeasureScope scope, Deque<Task> pending) {
    FollowedProduct followed = FollowedProducts.of(population).get(stub.definition());
    Product other =
        followed == null ? null : Products.of(followed.population()).get(followed.definition());
    if (followed == null || other == null) {
      return new Sum(new Unmeasured("the shape of " + stub.title() + " is in another file"), true);
    }
    Task task = new Task(of(followed.population()), other.shape(), scope);
    Sum sum = task.file.sums.get(task);
    if (sum == null) {
      pending.push(task);
    } else if (sum.measurement instanceof Unmeasured) {
      // The other file's reason names instances, which would be taken for this file's.
      return new Sum(new Unmeasured(followed.file() + " cannot be measured"), true);
    }
    return sum;
  }

  private Sum plus(Sum total, Component component, Sum part) {
    if (part.measurement instanceof Measures measures && measures.box().isEmpty()) {
      return total;
    }
    Transform transform = component.transform();
    if (transform == null) {
      return new Sum(total.measurement.plus(new Unmeasured(whyUnplaced(component))), true);
    }
    Measurement sum = total.measurement.plus(part.measurement.transformed(transform));
    if (sum instanceof Measures measures && !isFinite(measures)) {
      sum = new Unmeasured("its figures are too large to compute with");
    }
    return new Sum(sum, total.hasTightBox && part.hasTightBox && transform.keepsAxes());
  }

  private static boolean isFinite(Measures measures) {
    return Double.isFinite(measures.volume() + measures.area() + measures.length())
        && measures.centroid().isFinite();
  }

  private String whyUnplaced(Component component) {
    String label = population.graph().label(component.instance());
    UnreadablePart problem =
        component.placements.isEmpty() ? null : component.placements.get(0).problem();
    return problem == null
        ? label + " has no placement"
        : "the placement of " + label + " cannot be worked out";
  }
}
