package org.stepcheck.shape.proximity;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.stepcheck.geometry.Vector;
import org.stepcheck.shape.brep.Bodies;
import org.stepcheck.shape.brep.Body;
import org.stepcheck.shape.brep.ShapeFile;

/**
 * A ring that is turned from a polygon round the z axis. Its faces are cones, and all that is true
 * of it can be worked out in the plane of the polygon.
 *
 * @param profile each corner's radius as x and its height as y, anticlockwise
 */
public record TurnedPart(List<Vector> profile) {
  /** A star round a point, so the polygon never crosses itself. */
  public static TurnedPart random(Random random) {
    List<Vector> profile = new ArrayList<>();
    int corners = 4 + random.nextInt(8);
    for (int i = 0; i < corners; i++) {
      double angle = 2 * Math.PI * (i + 0.8 * random.nextDouble()) / corners;
      double reach = 1 + 8 * random.nextDouble();
      profile.add(new Vector(10 + reach * Math.cos(angle), reach * Math.sin(angle), 0));
    }
    return new TurnedPart(profile);
  }

  private Vector corner(int index) {
    return profile.get(index % profile.size());
  }

  public Body body() {
    ShapeFile file = new ShapeFile();
    List<String> rims = new ArrayList<>();
    for (Vector corner : profile) {
      String vertex = file.add("VERTEX_POINT('',%s)", file.point(corner.x(), 0, corner.y()));
      String circle = file.add("CIRCLE('',%s,%s)", file.placement(0, 0, corner.y()), corner.x());
      rims.add(file.add("EDGE_CURVE('',%s,%s,%s,.T.)", vertex, vertex, circle));
    }
    List<String> faces = new ArrayList<>();
    for (int i = 0; i < profile.size(); i++) {
      Vector way = corner(i + 1).minus(corner(i));
      double slope = way.x() / way.y();
      String axis = file.direction(0, 0, Math.signum(slope));
      String frame =
          file.add("AXIS2_PLACEMENT_3D('',%s,%s,$)", file.point(0, 0, corner(i).y()), axis);
      String cone =
          file.add(
              "CONICAL_SURFACE('',%s,%s,%s)", frame, corner(i).x(), Math.atan(Math.abs(slope)));
      List<String> bounds =
          List.of(
              bound(file, rims.get(i), true), bound(file, rims.get((i + 1) % rims.size()), false));
      faces.add(file.add("ADVANCED_FACE('',%s,%s,%s)", bounds, cone, way.y() > 0 ? ".T." : ".F."));
    }
    String solid = file.add("MANIFOLD_SOLID_BREP('',%s)", file.add("CLOSED_SHELL('',%s)", faces));
    return firstBody(file, solid);
  }

  public static Body firstBody(ShapeFile file, String item) {
    Bodies bodies =
        Bodies.of(file.check(item, ShapeFile.MILLIMETRES_AND_RADIANS).model().populations().get(0));
    return bodies.body(bodies.instances()[0]);
  }

  /** Negative inside. */
  double signedDistance(Vector point) {
    Vector flat = new Vector(Math.hypot(point.x(), point.y()), point.z(), 0);
    double least = Double.POSITIVE_INFINITY;
    boolean inside = false;
    for (int i = 0; i < profile.size(); i++) {
      Vector from = corner(i);
      Vector to = corner(i + 1);
      least = Math.min(least, Triangle.nearestOnSide(from, to, flat).distance(flat));
      inside ^=
          (from.x() <= flat.x()) != (to.x() <= flat.x())
              && (to.minus(from).cross(flat.minus(from)).z() > 0) == (to.x() > from.x());
    }
    return inside ? -least : least;
  }

  /** A bound that is one closed edge. */
  public static String bound(ShapeFile file, String rim, boolean forward) {
    String use = file.add("ORIENTED_EDGE('',*,*,%s,%s)", rim, forward ? ".T." : ".F.");
    return file.add("FACE_BOUND('',%s,.T.)", file.add("EDGE_LOOP('',(%s))", use));
  }
}
