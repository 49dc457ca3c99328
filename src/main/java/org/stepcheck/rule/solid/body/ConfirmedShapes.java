package org.stepcheck.rule.solid.body;

import java.util.BitSet;
import org.stepcheck.model.view.EntityView;
import org.stepcheck.shape.brep.Bodies;
import org.stepcheck.shape.measure.Measures;
import org.stepcheck.shape.measure.ShapeMeasures;
import org.stepcheck.shape.mesh.Meshes;
import org.stepcheck.shape.unit.Quantity;
import org.stepcheck.shape.unit.Unit;
import org.stepcheck.shape.unit.Units;
import org.stepcheck.typing.Population;

/**
 * Says which bodies and contexts are <em>confirmed</em>: wholly read, consistent in themselves, and
 * measurable. A fault that has one reading, and draws only a warning, leaves them so.
 *
 * <p>The solid pack notes its verdicts here, so ask only after the rules have run. If the pack did
 * not run, nothing is confirmed. A body is measured when it is first asked about. Thread-safe.
 */
public final class ConfirmedShapes {
  private final Population population;

  /** Bodies and contexts that have passed their checks. */
  private final BitSet consistent = new BitSet();

  private final BitSet faulty = new BitSet();
  private boolean meshesChecked;
  private boolean faultyMesh;

  private ConfirmedShapes(Population population) {
    this.population = population;
  }

  public static ConfirmedShapes of(Population population) {
    return population.index(ConfirmedShapes.class, ConfirmedShapes::new);
  }

  /**
   * For one of {@link Bodies#instances}, or a shell, face, path or edge that a representation holds
   * bare; or for a tessellated item that it lists. Its context must be confirmed too.
   */
  public boolean hasBody(int body) {
    if (new EntityView(population, "tessellated_item").has(body)) {
      return areMeshesSound()
          && hasContext(Bodies.of(population).spaceOf(body).context())
          && Meshes.of(population).mesh(body).problem() == null;
    }
    return isConsistent(body)
        && hasContext(Bodies.of(population).spaceOf(body).context())
        && ShapeMeasures.of(population).body(body) instanceof Measures;
  }

  /** For the context of a shape in space: its units have one size each, which fits their names. */
  public boolean hasContext(int context) {
    if (context == EntityView.NONE || !isConsistent(context)) {
      return false;
    }
    Units units = Units.of(population);
    for (Unit unit : units.listedBy(context)) {
      boolean sizesShapes = unit.kind() == Quantity.LENGTH || unit.kind() == Quantity.PLANE_ANGLE;
      if (sizesShapes && (Double.isNaN(unit.size()) || isFaulty(unit.instance()))) {
        return false;
      }
    }
    return units.ofContext(context).millimetresPerUnit() > 0;
  }

  /** Notes that a body or a context has passed its own checks. */
  public synchronized void addConsistent(int instance) {
    consistent.set(instance);
  }

  /** Notes a fault that another rule has found in a body or a unit. */
  public synchronized void addFaulty(int instance) {
    faulty.set(instance);
  }

  public synchronized void noteMeshesChecked() {
    meshesChecked = true;
  }

  public synchronized void noteFaultyMesh() {
    faultyMesh = true;
  }

  private synchronized boolean areMeshesSound() {
    return meshesChecked && !faultyMesh;
  }

  private synchronized boolean isFaulty(int instance) {
    return faulty.get(instance);
  }

  private synchronized boolean isConsistent(int instance) {
    return !faulty.get(instance)
        && (consistent.get(instance)
            || consistent.get(CheckedBodies.standIn(population, instance)));
  }
}
