package org.stepcheck.shape.measure;

import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.stepcheck.geometry.Box;
import org.stepcheck.geometry.Transform;
import org.stepcheck.shape.brep.Bodies;
import org.stepcheck.shape.brep.Body;
import org.stepcheck.shape.brep.Shell;
import org.stepcheck.typing.Population;

/**
 * The measures of the bodies of one file, each in the frame of its own representation. They are
 * worked out when first asked for, and then kept. Thread-safe.
 */
public final class ShapeMeasures {
  private final Population population;
  private final Map<Integer, Measurement> known = new ConcurrentHashMap<>();

  private final Set<Integer> expected = ConcurrentHashMap.newKeySet();

  private ShapeMeasures(Population population) {
    this.population = population;
  }

  public static ShapeMeasures of(Population population) {
    return population.index(ShapeMeasures.class, ShapeMeasures::new);
  }

  /**
   * Announces that a body will be compared with stated figures, for which five digits are plenty.
   * Whoever has the body at hand can then measure it.
   */
  public void expect(int instance) {
    expected.add(instance);
  }

  public boolean isExpected(int instance) {
    return expected.contains(instance);
  }

  /** Measures anything that {@link Bodies#body} reads. */
  public Measurement body(int instance) {
    Measurement measurement = known.get(instance);
    return measurement != null ? measurement : body(Bodies.of(population).body(instance));
  }

  /** Only a solid has a volume; a surface model has none, even if it is closed. */
  public Measurement body(Body body) {
    return body(body, FaceTraces.FRESH);
  }

  /** The same, for a caller that traces the faces itself. */
  public Measurement body(Body body, FaceTraces traces) {
    Measurement measurement = known.get(body.instance());
    if (measurement == null) {
      // Two threads may both get here. They find the same, and neither holds up other bodies.
      measurement =
          new BodyMeasurer(population.graph(), traces, isExpected(body.instance())).measure(body);
      known.put(body.instance(), measurement);
    }
    return measurement;
  }

  /**
   * The tight box of a body that has measures, once it is transformed. For an oblique transform
   * that is tighter than the transformed box, but it is worked out anew each time.
   */
  public Box box(Body body, Transform transform) {
    return transform.keepsAxes() && body(body) instanceof Measures measures
        ? measures.box().transformed(transform)
        : BodyExtent.box(body, transform);
  }

  /** Negative if the normals point inward. Empty if the shell cannot be measured. */
  public OptionalDouble signedVolume(Shell shell, FaceTraces traces) {
    try {
      return OptionalDouble.of(
          ShellIntegrator.enclosing(shell, population.graph(), traces, false).sums().volume());
    } catch (UnmeasurableException refusal) {
      return OptionalDouble.empty();
    }
  }
}
