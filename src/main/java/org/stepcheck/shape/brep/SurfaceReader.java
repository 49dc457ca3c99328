package org.stepcheck.shape.brep;

import static org.stepcheck.shape.brep.RequiredValues.flag;
import static org.stepcheck.shape.brep.RequiredValues.number;
import static org.stepcheck.shape.brep.RequiredValues.target;

import org.stepcheck.geometry.Cone;
import org.stepcheck.geometry.Cylinder;
import org.stepcheck.geometry.ExtrudedSurface;
import org.stepcheck.geometry.Frame;
import org.stepcheck.geometry.Plane;
import org.stepcheck.geometry.RevolvedSurface;
import org.stepcheck.geometry.Sphere;
import org.stepcheck.geometry.Surface;
import org.stepcheck.geometry.Torus;
import org.stepcheck.geometry.Transform;
import org.stepcheck.geometry.Vector;
import org.stepcheck.model.view.AttributeView;
import org.stepcheck.model.view.EntityView;
import org.stepcheck.typing.Population;

/** Reads elementary, swept and B-spline surfaces. */
final class SurfaceReader {
  /** In millimetres. A radius that is meant to be 0 may be written a little below it. */
  private static final double ROUNDING = 1e-9;

  private final GeometryReader geometry;
  private final PlacementReader placements;
  private final EntityView planes;
  private final EntityView splines;
  private final AttributeView position;
  private final AttributeView cylinderRadius;
  private final AttributeView coneRadius;
  private final AttributeView semiAngle;
  private final AttributeView sphereRadius;
  private final AttributeView majorRadius;
  private final AttributeView minorRadius;
  private final AttributeView selectOuter;
  private final AttributeView sweptCurve;
  private final AttributeView extrusionAxis;
  private final AttributeView revolutionAxis;

  SurfaceReader(Population population, GeometryReader geometry) {
    this.geometry = geometry;
    placements = geometry.placements();
    planes = new EntityView(population, "plane");
    splines = new EntityView(population, "b_spline_surface");
    position = geometry.attribute("elementary_surface", "position");
    cylinderRadius = geometry.attribute("cylindrical_surface", "radius");
    coneRadius = geometry.attribute("conical_surface", "radius");
    semiAngle = geometry.attribute("conical_surface", "semi_angle");
    sphereRadius = geometry.attribute("spherical_surface", "radius");
    majorRadius = geometry.attribute("toroidal_surface", "major_radius");
    minorRadius = geometry.attribute("toroidal_surface", "minor_radius");
    selectOuter = geometry.attribute("degenerate_toroidal_surface", "select_outer");
    sweptCurve = geometry.attribute("swept_surface", "swept_curve");
    extrusionAxis = geometry.attribute("surface_of_linear_extrusion", "extrusion_axis");
    revolutionAxis = geometry.attribute("surface_of_revolution", "axis_position");
  }

  /** Only {@link GeometryReader#surface} calls this, because it guards against cycles. */
  Surface read(int surface) throws UnreadableException {
    if (position.slot(surface) >= 0) {
      int placement = target(position, surface);
      return elementary(
          surface,
          sphereRadius.slot(surface) >= 0
              ? placements.frameOfSphere(placement)
              : placements.frame(placement));
    }
    if (splines.has(surface)) {
      return geometry.splines().surface(surface);
    }
    if (extrusionAxis.slot(surface) >= 0) {
      return new ExtrudedSurface(
          geometry.curve(target(sweptCurve, surface)),
          placements.vector(target(extrusionAxis, surface)));
    }
    if (revolutionAxis.slot(surface) >= 0) {
      Frame axis = placements.frame(target(revolutionAxis, surface));
      return new RevolvedSurface(
          geometry.curve(target(sweptCurve, surface)), axis.origin(), axis.z());
    }
    return geometry.derived().surface(surface);
  }

  /** Takes the file's parameters of a surface, as x and y, to those of the surface as read. */
  Transform parameterScale(int surface) throws UnreadableException {
    double length = geometry.millimetresPerUnit();
    double angle = geometry.radiansPerUnit();
    if (planes.has(surface)) {
      return scaling(length, length);
    }
    if (cylinderRadius.slot(surface) >= 0 || coneRadius.slot(surface) >= 0) {
      return scaling(angle, length);
    }
    if (position.slot(surface) >= 0) {
      return scaling(angle, angle);
    }
    if (sweptCurve.slot(surface) >= 0) {
      double along = geometry.curves().parameterScale(target(sweptCurve, surface));
      return extrusionAxis.slot(surface) >= 0 ? scaling(along, 1) : scaling(angle, along);
    }
    return Transform.IDENTITY;
  }

  private static Transform scaling(double u, double v) {
    return new Transform(Vector.X.times(u), Vector.Y.times(v), Vector.Z, Vector.ZERO);
  }

  private Surface elementary(int surface, Frame frame) throws UnreadableException {
    if (planes.has(surface)) {
      return new Plane(frame);
    }
    if (cylinderRadius.slot(surface) >= 0) {
      return new Cylinder(frame, placements.length(cylinderRadius, surface));
    }
    if (coneRadius.slot(surface) >= 0) {
      double angle = number(semiAngle, surface) * geometry.radiansPerUnit();
      double radius = placements.length(coneRadius, surface);
      if (radius < -ROUNDING) {
        throw UnreadableException.invalid(surface, "its radius is negative");
      }
      return new Cone(frame, radius, angle);
    }
    if (sphereRadius.slot(surface) >= 0) {
      return new Sphere(frame, placements.length(sphereRadius, surface));
    }
    if (majorRadius.slot(surface) < 0) {
      throw UnreadableException.unsupported(surface);
    }
    double major = placements.length(majorRadius, surface);
    double minor = placements.length(minorRadius, surface);
    return selectOuter.slot(surface) >= 0
        ? Torus.degenerate(frame, major, minor, flag(selectOuter, surface))
        : new Torus(frame, major, minor);
  }
}
