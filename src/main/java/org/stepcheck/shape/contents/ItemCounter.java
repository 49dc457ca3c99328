package org.stepcheck.shape.contents;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.stepcheck.geometry.Box;
import org.stepcheck.model.view.AttributeView;
import org.stepcheck.model.view.EntityView;
import org.stepcheck.shape.brep.Bodies;
import org.stepcheck.shape.contents.ShapeTotals.Extent;
import org.stepcheck.shape.measure.BodyBoxes;
import org.stepcheck.shape.mesh.Mesh;
import org.stepcheck.shape.mesh.Meshes;
import org.stepcheck.shape.product.ShapeItem;
import org.stepcheck.shape.unit.Units;
import org.stepcheck.typing.Population;

/** Counts the items of one file, and looks up the boxes that the checks have left for them. */
final class ItemCounter {
  /** In a file with more points than this, reading a mesh just for its size takes too long. */
  private static final int MOST_POINTS_READ = 200_000;

  private final Population population;
  private final BodyBoxes boxes;
  private final EntityView faces;
  private final EntityView surfaces;
  private final EntityView planes;
  private final AttributeView outerShell;
  private final List<AttributeView> members;
  private final List<AttributeView> orientedShells;
  private final boolean readsMeshes;
  private final Map<Integer, Integer> firstSolids = new HashMap<>();

  ItemCounter(Population population) {
    this.population = population;
    boxes = BodyBoxes.of(population);
    faces = new EntityView(population, "face");
    surfaces = new EntityView(population, "surface");
    planes = new EntityView(population, "plane");
    outerShell = attribute("manifold_solid_brep", "outer");
    members =
        List.of(
            attribute("shell_based_surface_model", "sbsm_boundary"),
            attribute("face_based_surface_model", "fbsm_faces"),
            attribute("geometric_set", "elements"));
    orientedShells =
        List.of(
            attribute("oriented_open_shell", "open_shell_element"),
            attribute("oriented_closed_shell", "closed_shell_element"));
    AttributeView points = attribute("coordinates_list", "position_coords");
    long pointCount = 0;
    for (int list : new EntityView(population, "coordinates_list").instances()) {
      pointCount += points.size(list);
    }
    readsMeshes = pointCount <= MOST_POINTS_READ;
  }

  /** A mesh beside a solid adds nothing to the size, so it is not read. */
  ShapeTotals count(List<ShapeItem> items) {
    ShapeTotals exact = ShapeTotals.NONE;
    for (ShapeItem item : items) {
      exact = exact.plus(countExact(item));
    }
    ShapeTotals all = exact;
    for (ShapeItem item : items) {
      if (item.kind() == ShapeItem.Kind.MESH) {
        Extent extent = exact.solids() > 0 ? Extent.NONE : extent(item, meshBox(item.instance()));
        all = all.plus(new ShapeTotals(0, 0, 0, 1, 0, extent, false));
      }
    }
    return all;
  }

  private ShapeTotals countExact(ShapeItem item) {
    int instance = item.instance();
    return switch (item.kind()) {
      case SOLID -> new ShapeTotals(0, 1, 0, 0, 0, extent(item, solidBox(instance)), false);
      case SURFACES -> {
        int count = facesOf(instance);
        Extent extent = count == 0 ? Extent.NONE : extent(item, boxes.get(instance));
        yield new ShapeTotals(0, 0, count, 0, 0, extent, false);
      }
      case CURVES -> new ShapeTotals(0, 0, 0, 0, 1, extent(item, boxes.get(instance)), false);
      default -> ShapeTotals.NONE;
    };
  }

  /** Without a unit of length the readers assume millimetres, which a verdict must not state. */
  private Extent extent(ShapeItem item, @Nullable Box box) {
    boolean hasUnit =
        item.representation() == EntityView.NONE
            ? Bodies.of(population).spaceOf(item.instance()).hasLengthUnit()
            : Units.of(population).ofRepresentation(item.representation()).millimetresPerUnit() > 0;
    return box == null || !hasUnit ? Extent.UNKNOWN : new Extent(box, box, true);
  }

  /** Of solids that share their outer shell, only one is checked. */
  private @Nullable Box solidBox(int solid) {
    Box box = boxes.get(solid);
    int shell = outerShell.target(solid);
    if (box != null || shell == EntityView.NONE) {
      return box;
    }
    return boxes.get(firstSolids.computeIfAbsent(shell, key -> outerShell.users(key)[0]));
  }

  private @Nullable Box meshBox(int item) {
    Box box = boxes.get(item);
    if (box != null || !readsMeshes) {
      return box;
    }
    Mesh mesh = Meshes.of(population).mesh(item);
    return mesh.problem() == null ? mesh.box() : null;
  }

  private int facesOf(int item) {
    int count = facesOfMember(item);
    for (AttributeView list : members) {
      for (int member : list.targets(item)) {
        count += facesOfMember(member);
      }
    }
    return count;
  }

  /** An endless plane only serves construction. */
  private int facesOfMember(int member) {
    if (faces.has(member) || surfaces.has(member)) {
      return planes.has(member) ? 0 : 1;
    }
    int shell = member;
    for (AttributeView element : orientedShells) {
      shell = element.target(member) == EntityView.NONE ? shell : element.target(member);
    }
    return attribute("connected_face_set", "cfs_faces").size(shell);
  }

  private AttributeView attribute(String entity, String name) {
    return new EntityView(population, entity).attribute(name);
  }
}
