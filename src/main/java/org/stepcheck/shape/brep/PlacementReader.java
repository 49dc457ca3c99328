package org.stepcheck.shape.brep;

import static org.stepcheck.shape.brep.RequiredValues.number;
import static org.stepcheck.shape.brep.RequiredValues.numbers;
import static org.stepcheck.shape.brep.RequiredValues.target;
import static org.stepcheck.shape.brep.RequiredValues.usable;

import org.jspecify.annotations.Nullable;
import org.stepcheck.geometry.Frame;
import org.stepcheck.geometry.Transform;
import org.stepcheck.geometry.Vector;
import org.stepcheck.model.view.AttributeView;
import org.stepcheck.model.view.EntityView;
import org.stepcheck.part21.ValueKind;
import org.stepcheck.typing.Population;

/**
 * Reads points, directions, placements and transformations, in millimetres. Those of the plane get
 * a z of 0. For one thread.
 */
public final class PlacementReader {
  private static final double IN_PLANE = 1e-9;

  private final double millimetresPerUnit;
  private final int leastDimension;
  private final AttributeView coordinates;
  private final AttributeView ratios;
  private final AttributeView orientation;
  private final AttributeView magnitude;
  private final AttributeView location;
  private final AttributeView onlyAxis;
  private final AttributeView axis;
  private final AttributeView spaceReference;
  private final AttributeView planeReference;
  private final AttributeView localOrigin;
  private final AttributeView firstAxis;
  private final AttributeView secondAxis;
  private final AttributeView thirdAxis;
  private final AttributeView scale;

  public PlacementReader(Population population, double millimetresPerUnit) {
    this(population, millimetresPerUnit, 2);
  }

  /** A point or direction with fewer dimensions is a fault, which the schema's rules report. */
  PlacementReader(Population population, double millimetresPerUnit, int leastDimension) {
    this.millimetresPerUnit = millimetresPerUnit;
    this.leastDimension = leastDimension;
    coordinates = new EntityView(population, "cartesian_point").attribute("coordinates");
    ratios = new EntityView(population, "direction").attribute("direction_ratios");
    orientation = new EntityView(population, "vector").attribute("orientation");
    magnitude = new EntityView(population, "vector").attribute("magnitude");
    location = new EntityView(population, "placement").attribute("location");
    onlyAxis = new EntityView(population, "axis1_placement").attribute("axis");
    axis = new EntityView(population, "axis2_placement_3d").attribute("axis");
    spaceReference = new EntityView(population, "axis2_placement_3d").attribute("ref_direction");
    planeReference = new EntityView(population, "axis2_placement_2d").attribute("ref_direction");
    EntityView operators = new EntityView(population, "cartesian_transformation_operator");
    localOrigin = operators.attribute("local_origin");
    firstAxis = operators.attribute("axis1");
    secondAxis = operators.attribute("axis2");
    scale = operators.attribute("scale");
    thirdAxis =
        new EntityView(population, "cartesian_transformation_operator_3d").attribute("axis3");
  }

  /** A Cartesian point. */
  public Vector point(int point) throws UnreadableException {
    if (coordinates.slot(point) < 0) {
      throw UnreadableException.unsupported(point);
    }
    return triple(coordinates, point, millimetresPerUnit);
  }

  /** A unit vector. */
  public Vector direction(int direction) throws UnreadableException {
    Vector unit = triple(ratios, direction, 1).unit();
    if (!unit.isFinite()) {
      throw UnreadableException.invalid(direction, "it has no length");
    }
    return unit;
  }

  /** A placement with one axis or two, in space or in the plane. */
  public Frame frame(int placement) throws UnreadableException {
    Vector origin = point(target(location, placement));
    Vector z = optional(onlyAxis.slot(placement) >= 0 ? onlyAxis : axis, placement);
    Vector x =
        optional(planeReference.slot(placement) >= 0 ? planeReference : spaceReference, placement);
    return frame(placement, origin, z, x);
  }

  /**
   * The placement of a sphere. If the reference direction lies along the axis, any other gives the
   * same points.
   */
  Frame frameOfSphere(int placement) throws UnreadableException {
    Vector z = optional(axis, placement);
    Vector x = optional(spaceReference, placement);
    return z != null && x != null && z.cross(x).length() < IN_PLANE
        ? frame(placement, point(target(location, placement)), z, null)
        : frame(placement);
  }

  /** A Cartesian transformation operator. Its second axis says only whether it mirrors. */
  public Transform transform(int operator) throws UnreadableException {
    Vector origin = point(target(localOrigin, operator));
    Frame frame =
        frame(operator, origin, optional(thirdAxis, operator), optional(firstAxis, operator));
    Vector second = optional(secondAxis, operator);
    // In space a second axis that is left out is the y axis, which may mirror too.
    Vector usual = thirdAxis.slot(operator) >= 0 ? Vector.Y : frame.y();
    double cosine = (second == null ? usual : second).dot(frame.y());
    if (Math.abs(cosine) < IN_PLANE) {
      throw UnreadableException.invalid(
          operator, "its second axis lies in the plane of the other two");
    }
    double side = Math.signum(cosine);
    double factor = scale.kind(operator) == ValueKind.UNSET ? 1 : number(scale, operator);
    if (factor <= 0) {
      throw UnreadableException.invalid(operator, "its scale is not a positive number");
    }
    return new Transform(
        frame.x().times(factor), frame.y().times(side * factor), frame.z().times(factor), origin);
  }

  /** A vector with its magnitude. In a loose curve, one of zero counts as one unit. */
  Vector vector(int vector) throws UnreadableException {
    double length = length(magnitude, vector);
    if (length <= 0 && isOfTopology()) {
      throw UnreadableException.invalid(vector, "its magnitude is not a positive number");
    }
    return direction(target(orientation, vector)).times(length == 0 ? millimetresPerUnit : length);
  }

  /** Whether it reads for faces and edges, and not for loose curves, which may be mere drawing. */
  boolean isOfTopology() {
    return leastDimension == 3;
  }

  double length(AttributeView attribute, int instance) throws UnreadableException {
    return usable(attribute.number(instance) * millimetresPerUnit, instance);
  }

  /** The x, y and z of each point in turn. */
  double[] points(int[] points) throws UnreadableException {
    double[] all = new double[3 * points.length];
    for (int i = 0; i < points.length; i++) {
      Vector point = point(points[i]);
      all[3 * i] = point.x();
      all[3 * i + 1] = point.y();
      all[3 * i + 2] = point.z();
    }
    return all;
  }

  private static Frame frame(int instance, Vector origin, @Nullable Vector z, @Nullable Vector x)
      throws UnreadableException {
    try {
      return Frame.of(origin, z, x);
    } catch (IllegalArgumentException refusal) {
      throw UnreadableException.invalid(instance, refusal);
    }
  }

  private @Nullable Vector optional(AttributeView direction, int instance)
      throws UnreadableException {
    return direction.slot(instance) < 0 || direction.kind(instance) == ValueKind.UNSET
        ? null
        : direction(target(direction, instance));
  }

  private Vector triple(AttributeView attribute, int instance, double factor)
      throws UnreadableException {
    double[] numbers = numbers(attribute, instance);
    if (numbers.length < leastDimension || numbers.length > 3) {
      throw UnreadableException.faulty(instance);
    }
    // Adding zero makes -0 and 0 one place.
    return new Vector(
        numbers[0] * factor + 0.0,
        numbers[1] * factor + 0.0,
        numbers.length == 3 ? numbers[2] * factor + 0.0 : 0);
  }
}
