package org.stepcheck.shape.brep;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stepcheck.model.view.EntityView;
import org.stepcheck.support.IntList;
import org.stepcheck.typing.Population;

/**
 * The bodies of one file: its B-rep solids, surface models, wireframes and geometric sets, however
 * they are reached. Thread-safe.
 *
 * <p>A body is read each time it is asked for. It is not kept, because the bodies of a large file
 * would fill as much memory as its text. Even a weak reference makes the collector copy them all.
 */
public final class Bodies {
  private static final List<String> KINDS =
      List.of(
          "manifold_solid_brep",
          "shell_based_surface_model",
          "face_based_surface_model",
          "shell_based_wireframe_model",
          "edge_based_wireframe_model",
          "geometric_set");

  private final Population population;
  private final int[] instances;

  private Bodies(Population population) {
    this.population = population;
    IntList all = new IntList();
    for (String kind : KINDS) {
      all.addAll(new EntityView(population, kind).instances());
    }
    instances = all.toSortedSet();
  }

  public static Bodies of(Population population) {
    return population.index(Bodies.class, Bodies::new);
  }

  /** In file order. The caller must not change the array. */
  public int[] instances() {
    return instances;
  }

  public boolean has(int instance) {
    return Arrays.binarySearch(instances, instance) >= 0;
  }

  /**
   * One of the {@link #instances}. A shell, face, path, edge, curve or surface is read as a body of
   * its own; anything else gives an empty body with a problem.
   */
  public Body body(int instance) {
    ShapeContext space = spaceOf(instance);
    return withAngleUnit(instance, space, space.radiansPerUnit());
  }

  /** A body, or one of its faces, as it would be with another unit of angle than its context's. */
  public Body withAngleUnit(int instance, ShapeContext space, double radiansPerUnit) {
    return new BodyReader(population, instance, space, radiansPerUnit).read();
  }

  /** A face on its own, in the units of its body. Null for an instance that is no face. */
  public @Nullable Face face(int instance) {
    return new EntityView(population, "face").has(instance)
        ? body(instance).shells().get(0).faces().get(0)
        : null;
  }

  /** An edge or a bounded curve on its own. Null for anything else, or if it is faulty. */
  public @Nullable Edge edge(int instance) {
    boolean fits =
        new EntityView(population, "edge").has(instance)
            || new EntityView(population, "curve").has(instance);
    List<Edge> read = fits ? body(instance).curves() : List.of();
    return read.isEmpty() ? null : read.get(0);
  }

  /** The context of any item. Of several, it is the shape's with the widest uncertainty. */
  public ShapeContext spaceOf(int item) {
    return new ShapeContextFinder(population).find(item);
  }
}
