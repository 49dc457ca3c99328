package org.stepcheck.shape.proximity.crossing;

import org.stepcheck.geometry.Cone;
import org.stepcheck.geometry.Cylinder;
import org.stepcheck.geometry.Frame;
import org.stepcheck.geometry.Plane;
import org.stepcheck.geometry.RoundSurface;
import org.stepcheck.geometry.Sphere;
import org.stepcheck.geometry.Torus;
import org.stepcheck.geometry.Vector;

/**
 * Measures how far points lie above the surface of one face. The height changes its sign where a
 * curve passes through the surface. Each measurement overwrites the last.
 *
 * <p>A plane has a closed form, and so has a line or a circle that is turned round an axis. Of a
 * cone or torus that crosses its axis, only the sheet with the face on it counts. A free-form
 * surface is cut to the rectangle of parameters that the face uses, and goes on from there along
 * its tangent planes.
 */
abstract class Heights {
  /** Positive on the side that the face's normal points to. */
  double height;

  /** How far the point is from the surface. It exceeds the height beyond a free-form border. */
  double distance;

  /** The unit direction in which the height grows. */
  double normalX;

  double normalY;
  double normalZ;

  static Heights of(CrossingFace face) {
    if (face.surface() instanceof Plane plane) {
      return new OfPlane(plane.frame(), face.sense());
    }
    if (face.surface() instanceof RoundSurface round && !face.isFreeForm()) {
      return new OfRound(round, face.sheet(), face.sense());
    }
    return new OfFreeForm(face);
  }

  abstract void measure(double x, double y, double z);

  final Vector normal() {
    return new Vector(normalX, normalY, normalZ);
  }

  /** Whether the height turns back at most once along any straight line. */
  boolean isConvex() {
    return false;
  }

  private static final class OfPlane extends Heights {
    private final double level;

    OfPlane(Frame frame, int sense) {
      normalX = sense * frame.z().x();
      normalY = sense * frame.z().y();
      normalZ = sense * frame.z().z();
      level = sense * frame.z().dot(frame.origin());
    }

    @Override
    void measure(double x, double y, double z) {
      height = x * normalX + y * normalY + z * normalZ - level;
      distance = Math.abs(height);
    }

    @Override
    boolean isConvex() {
      return true;
    }
  }

  /** Works in the half plane through the axis and the point, where the surface is its profile. */
  private static final class OfRound extends Heights {
    private final Vector origin;
    private final Vector axis;
    private final int sense;

    /** The radius of a straight profile at the origin, or that of a round one's centre. */
    private final double radius;

    private final double slope;

    /** Zero for a straight profile. */
    private final double tubeRadius;

    OfRound(RoundSurface surface, int sheet, int faceSense) {
      origin = surface.frame().origin();
      axis = surface.frame().z();
      slope = surface instanceof Cone cone ? sheet * cone.slope() : 0;
      if (surface instanceof Torus torus) {
        radius = sheet * torus.major();
        tubeRadius = torus.minor();
        sense = sheet * faceSense;
      } else if (surface instanceof Sphere sphere) {
        radius = 0;
        tubeRadius = sphere.radius();
        sense = faceSense;
      } else {
        radius =
            surface instanceof Cone cone ? sheet * cone.radius() : ((Cylinder) surface).radius();
        tubeRadius = 0;
        sense = faceSense;
      }
    }

    @Override
    void measure(double x, double y, double z) {
      double dx = x - origin.x();
      double dy = y - origin.y();
      double dz = z - origin.z();
      double level = dx * axis.x() + dy * axis.y() + dz * axis.z();
      dx -= level * axis.x();
      dy -= level * axis.y();
      dz -= level * axis.z();
      double fromAxis = Math.sqrt(dx * dx + dy * dy + dz * dz);
      double outward = tubeRadius == 0 ? 1 : fromAxis - radius;
      double upward = tubeRadius == 0 ? -slope : level;
      double length = Math.sqrt(outward * outward + upward * upward);
      double above =
          tubeRadius == 0 ? (fromAxis - radius - slope * level) / length : length - tubeRadius;
      height = sense * above;
      distance = Math.abs(above);
      double scale = length > 0 ? sense / length : 0;
      outward = fromAxis > 0 ? outward / fromAxis : 0;
      normalX = scale * (outward * dx + upward * axis.x());
      normalY = scale * (outward * dy + upward * axis.y());
      normalZ = scale * (outward * dz + upward * axis.z());
    }

    @Override
    boolean isConvex() {
      return tubeRadius == 0 || radius <= 0;
    }
  }

  private static final class OfFreeForm extends Heights {
    /** The height is off by the square of the foot's error, so that may be far above the noise. */
    private static final double ACCURACY = 10;

    private final CrossingFace face;
    private final Foot foot;

    OfFreeForm(CrossingFace face) {
      this.face = face;
      foot = Foot.rough(face);
    }

    @Override
    void measure(double x, double y, double z) {
      Vector point = new Vector(x, y, z);
      foot.find(point, ACCURACY * face.noise);
      Vector normal = foot.normal().times(face.sense());
      normal = normal.isFinite() ? normal : Vector.ZERO;
      normalX = normal.x();
      normalY = normal.y();
      normalZ = normal.z();
      height = point.minus(foot.point()).dot(normal);
      distance = foot.distance(point);
    }
  }
}
