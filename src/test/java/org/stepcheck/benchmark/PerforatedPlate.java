package org.stepcheck.benchmark;

import java.util.ArrayList;
import java.util.List;

/** Writes a sound solid whose top and bottom faces each have a grid of round holes. */
final class PerforatedPlate {
  private static final double PITCH = 3;

  private PerforatedPlate() {}

  static String write(StepWriter out, int count) {
    return write(out, count, 1);
  }

  /** The first hole may have a radius other than 1. */
  static String write(StepWriter out, int count, double firstRadius) {
    int columns = (int) Math.ceil(Math.sqrt(count));
    Prism.Holes holes = new Prism.Holes(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    for (int i = 0; i < count; i++) {
      int row = i / columns;
      double x = (i % columns - columns / 2.0) * PITCH;
      drill(out, x, (row - columns / 2.0) * PITCH, i == 0 ? firstRadius : 1, holes);
    }
    return Prism.write(out, 4, 2 * (columns + 1) * PITCH, holes).solid();
  }

  private static void drill(StepWriter out, double x, double y, double radius, Prism.Holes holes) {
    String bottom = rim(out, x, y, 0, radius);
    String top = rim(out, x, y, Prism.HEIGHT, radius);
    holes.bottomBounds().add(bound(out, bottom, ".T."));
    holes.topBounds().add(bound(out, top, ".F."));
    List<String> rims = List.of(bound(out, bottom, ".F."), bound(out, top, ".T."));
    String wall = out.add("CYLINDRICAL_SURFACE('',%,%)", axis(out, x, y, 0), radius);
    holes.walls().add(out.add("ADVANCED_FACE('',%,%,.F.)", rims, wall));
  }

  private static String rim(StepWriter out, double x, double y, double z, double radius) {
    String vertex =
        out.add("VERTEX_POINT('',%)", out.add("CARTESIAN_POINT('',(%,%,%))", x + radius, y, z));
    return out.add(
        "EDGE_CURVE('',%,%,%,.T.)",
        vertex, vertex, out.add("CIRCLE('',%,%)", axis(out, x, y, z), radius));
  }

  private static String axis(StepWriter out, double x, double y, double z) {
    return out.add("AXIS2_PLACEMENT_3D('',%,$,$)", out.add("CARTESIAN_POINT('',(%,%,%))", x, y, z));
  }

  private static String bound(StepWriter out, String edge, String orientation) {
    String use = out.add("ORIENTED_EDGE('',*,*,%,%)", edge, orientation);
    return out.add("FACE_BOUND('',%,.T.)", out.add("EDGE_LOOP('',(%))", use));
  }
}
