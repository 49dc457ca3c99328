package org.stepcheck.info.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.stepcheck.info.ShapeInfo;
import org.stepcheck.info.ShapeInfo.Kind;
import org.stepcheck.model.Model;
import org.stepcheck.model.view.EntityView;
import org.stepcheck.shape.brep.Bodies;
import org.stepcheck.shape.brep.Body;
import org.stepcheck.shape.brep.Shell;
import org.stepcheck.shape.mesh.Mesh;
import org.stepcheck.shape.mesh.Meshes;
import org.stepcheck.shape.product.ProductMeasures;
import org.stepcheck.shape.product.ProductShape;
import org.stepcheck.shape.product.Products;
import org.stepcheck.shape.product.ShapeItem;
import org.stepcheck.support.WorkerThreads;
import org.stepcheck.typing.Population;

/** Describes and measures the solids, surface models and meshes of a population. */
public final class ShapeEntries {
  private static final int RGB_DIGITS = 6;

  private final Population population;
  private final Colours colours;

  private ShapeEntries(Population population) {
    this.population = population;
    this.colours = Colours.of(population);
  }

  /** Lists the shapes in file order, measuring them on {@code jobs} threads. */
  static List<ShapeInfo> of(Population population, int jobs) {
    ShapeEntries entries = new ShapeEntries(population);
    List<ShapeItem> items = items(population);
    ShapeInfo[] shapes = new ShapeInfo[items.size()];
    WorkerThreads.run(
        jobs, shapes.length, (worker, task) -> shapes[task] = entries.describe(items.get(task)));
    return List.of(shapes);
  }

  /**
   * The items of the products' shapes, and every B-rep and surface model that belongs to no
   * product.
   */
  public static List<ShapeItem> items(Population population) {
    SortedMap<Integer, ShapeItem> items = new TreeMap<>();
    for (ProductShape shape : Products.of(population).shapes()) {
      shape.items().stream()
          .filter(item -> isListed(population, item))
          .forEach(item -> items.putIfAbsent(item.instance(), item));
    }
    Map<String, ShapeItem.Kind> kinds =
        Map.of(
            "manifold_solid_brep", ShapeItem.Kind.SOLID,
            "shell_based_surface_model", ShapeItem.Kind.SURFACES,
            "face_based_surface_model", ShapeItem.Kind.SURFACES);
    kinds.forEach(
        (entity, kind) -> {
          for (int instance : new EntityView(population, entity).instances()) {
            items.putIfAbsent(instance, new ShapeItem(instance, kind, EntityView.NONE));
          }
        });
    return new ArrayList<>(items.values());
  }

  /**
   * Whether it is a solid, a surface model or a mesh. An endless plane only serves construction.
   */
  public static boolean isListed(Population population, ShapeItem item) {
    return switch (item.kind()) {
      case SOLID, MESH -> true;
      case SURFACES -> !new EntityView(population, "plane").has(item.instance());
      default -> false;
    };
  }

  private ShapeInfo describe(ShapeItem item) {
    int instance = item.instance();
    int colour = colours.of(instance, colours.of(item.representation(), Colours.NONE));
    if (item.kind() == ShapeItem.Kind.MESH) {
      Mesh mesh = Meshes.of(population).mesh(instance);
      IntStream used =
          mesh.patches().stream().mapToInt(patch -> colours.of(patch.instance(), colour));
      return entry(Kind.MESH, item, mesh.triangleCount(), used, ShapeFingerprint.of(mesh));
    }
    Body body = Bodies.of(population).body(instance);
    int[] used = body.shells().stream().flatMapToInt(shell -> faceColours(shell, colour)).toArray();
    Kind solid = Bodies.of(population).has(instance) ? Kind.SOLID : Kind.OTHER_SOLID;
    Kind kind = item.kind() == ShapeItem.Kind.SOLID ? solid : Kind.SURFACE_MODEL;
    IntStream all = used.length == 0 ? IntStream.of(colour) : Arrays.stream(used);
    return entry(kind, item, used.length, all, ShapeFingerprint.of(body));
  }

  private IntStream faceColours(Shell shell, int inherited) {
    int colour = colours.of(shell.instance(), inherited);
    return shell.faces().stream().mapToInt(face -> colours.of(face.instance(), colour));
  }

  private ShapeInfo entry(
      Kind kind, ShapeItem item, int faces, IntStream used, String fingerprint) {
    long id = population.graph().id(item.instance());
    String name =
        Model.of(population)
            .instance(id)
            .map(one -> OptionalAttributes.text(one, "name"))
            .orElse("");
    String open =
        kind == Kind.MESH ? "the mesh is not closed" : "a surface model encloses no volume";
    return new ShapeInfo(
        kind,
        id,
        name,
        faces,
        FigureReader.of(ProductMeasures.of(population).of(item), true, open),
        used.filter(rgb -> rgb != Colours.NONE)
            .distinct()
            .mapToObj(rgb -> "#" + HexFormat.of().toHexDigits(rgb, RGB_DIGITS))
            .toList(),
        fingerprint);
  }
}
