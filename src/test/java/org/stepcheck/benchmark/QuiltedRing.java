package org.stepcheck.benchmark;

import java.util.ArrayList;
import java.util.List;

/**
 * Writes one sound solid in the shape of a ring, sewn from spline patches. It is flattened, so that
 * each patch has others close behind it as well as beside it.
 */
final class QuiltedRing {
  private static final double THICKNESS = 1.5;

  private final StepWriter out;
  private final double bump;
  private final int rows;
  private final int columns;

  /** A patch has three control points each way, and shares the outer ones. */
  private final String[][] points;

  private final String[][] vertices;

  private QuiltedRing(StepWriter out, int faces, double bump) {
    this.bump = bump;
    this.out = out;
    columns = Math.max(8, (int) Math.sqrt(faces / 2.5));
    rows = Math.max(8, faces / columns);
    points = new String[2 * rows][2 * columns];
    vertices = new String[rows][columns];
  }

  /** With about so many faces. */
  static void write(StepWriter out, int faces) {
    write(out, faces, 0);
  }

  /** The middle control point of the first patch is lifted by the bump, which moves no edge. */
  static void write(StepWriter out, int faces, double bump) {
    String solid = new QuiltedRing(out, faces, bump).solid();
    new ProductWriter(out).part("ADVANCED_BREP_SHAPE_REPRESENTATION", List.of(solid));
  }

  private String solid() {
    writePoints();
    String[][] round = new String[rows][columns];
    String[][] across = new String[rows][columns];
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < columns; j++) {
        round[i][j] = edge(i, j, 1, 0);
        across[i][j] = edge(i, j, 0, 1);
      }
    }
    List<String> faces = new ArrayList<>();
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < columns; j++) {
        List<String> uses =
            List.of(
                use(round[i][j], ".T."),
                use(across[(i + 1) % rows][j], ".T."),
                use(round[i][(j + 1) % columns], ".F."),
                use(across[i][j], ".F."));
        String bound = out.add("FACE_BOUND('',%,.T.)", out.add("EDGE_LOOP('',%)", uses));
        faces.add(out.add("ADVANCED_FACE('',(%),%,.T.)", bound, patch(i, j)));
      }
    }
    return out.add("MANIFOLD_SOLID_BREP('',%)", out.add("CLOSED_SHELL('',%)", faces));
  }

  private void writePoints() {
    for (int i = 0; i < 2 * rows; i++) {
      for (int j = 0; j < 2 * columns; j++) {
        double turn = Math.PI * i / rows;
        double twist = Math.PI * j / columns;
        double radius = columns * (1 + Math.cos(twist) / 4);
        points[i][j] =
            out.add(
                "CARTESIAN_POINT('',(%,%,%))",
                rounded(radius * Math.cos(turn)),
                rounded(radius * Math.sin(turn)),
                rounded(
                    THICKNESS / 2 * Math.sin(twist)
                        + 2 * Math.sin(3 * turn)
                        + (i == 1 && j == 1 ? bump : 0)));
        if (i % 2 == 0 && j % 2 == 0) {
          vertices[i / 2][j / 2] = out.add("VERTEX_POINT('',%)", points[i][j]);
        }
      }
    }
  }

  private String edge(int i, int j, int down, int along) {
    String curve =
        out.add(
            "B_SPLINE_CURVE_WITH_KNOTS('',2,%,.UNSPECIFIED.,.F.,.F.,(3,3),(0.,1.),.UNSPECIFIED.)",
            line(2 * i, 2 * j, down, along));
    String end = vertices[(i + down) % rows][(j + along) % columns];
    return out.add("EDGE_CURVE('',%,%,%,.T.)", vertices[i][j], end, curve);
  }

  private String use(String edge, String orientation) {
    return out.add("ORIENTED_EDGE('',*,*,%,%)", edge, orientation);
  }

  private String patch(int i, int j) {
    return out.add(
        "B_SPLINE_SURFACE_WITH_KNOTS('',2,2,(%,%,%),.UNSPECIFIED.,.F.,.F.,.F.,(3,3),(3,3),(0.,1.),(0.,1.),.UNSPECIFIED.)",
        line(2 * i, 2 * j, 0, 1), line(2 * i + 1, 2 * j, 0, 1), line(2 * i + 2, 2 * j, 0, 1));
  }

  private List<String> line(int i, int j, int down, int along) {
    List<String> line = new ArrayList<>();
    for (int step = 0; step < 3; step++) {
      line.add(points[(i + step * down) % (2 * rows)][(j + step * along) % (2 * columns)]);
    }
    return line;
  }

  private static double rounded(double value) {
    return Math.rint(value * 1e6) / 1e6;
  }
}
