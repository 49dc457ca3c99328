package org.stepcheck.shape.mesh;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.stepcheck.model.view.AttributeView;
import org.stepcheck.model.view.EntityView;
import org.stepcheck.shape.measure.BodyBoxes;
import org.stepcheck.shape.unit.Units;
import org.stepcheck.typing.Population;

/** Reads the tessellated items of one file. Thread-safe. */
public final class Meshes {
  private final Population population;

  /** Many items may share one long list, so each is parsed once. */
  private final Map<Integer, double[]> coordinateLists = new ConcurrentHashMap<>();

  private Meshes(Population population) {
    this.population = population;
  }

  public static Meshes of(Population population) {
    return population.index(Meshes.class, Meshes::new);
  }

  /**
   * A tessellated item with all that is below it, in the frame of the representation that lists it.
   * Where that has no length unit, millimetres are assumed. Meshes are large, so each call reads
   * anew and nothing keeps the result but its box, in {@link BodyBoxes}.
   */
  public Mesh mesh(int item) {
    double scale = millimetresPerUnit(item);
    Mesh mesh =
        new MeshReader(population, coordinateLists, Double.isNaN(scale) ? 1 : scale).read(item);
    if (mesh.problem() == null && !Double.isNaN(scale)) {
      BodyBoxes.of(population).keep(item, mesh.box());
    }
    return mesh;
  }

  /** The length unit of a representation that lists the item; NaN if none has one. */
  public double millimetresPerUnit(int item) {
    double scale = Double.NaN;
    for (int holder : new EntityView(population, "representation").attribute("items").users(item)) {
      if (Double.isNaN(scale)) {
        scale = Units.of(population).ofRepresentation(holder).millimetresPerUnit();
      }
    }
    return scale;
  }

  /** The first point of a coordinates list that is too large to compute with, from 1; else 0. */
  public int firstOverflow(int list) {
    AttributeView positions =
        new EntityView(population, "coordinates_list").attribute("position_coords");
    if (positions.size(list) == 0 || !population.graph().mayHoldHugeNumber(positions.value(list))) {
      return 0;
    }
    double[] coordinates =
        coordinateLists.computeIfAbsent(list, key -> new MeshAttributes(population).positions(key));
    for (int i = 0; i < coordinates.length; i++) {
      if (Math.abs(coordinates[i]) >= MeshReader.LARGEST) {
        return i / 3 + 1;
      }
    }
    return 0;
  }
}
