package org.stepcheck.benchmark;

import java.util.ArrayList;
import java.util.List;
import org.stepcheck.benchmark.ProductWriter.Part;

/**
 * Writes a floor of square blocks that stand on their corners, each face to face with four others.
 * Their boxes overlap and each is a body of its own, so no pair can be settled by its boxes or by
 * another pair.
 */
final class TouchingParts {
  private static final int SIDES = 4;

  /** From the middle of a block to a corner, as {@link Prism} writes it. */
  private static final double RADIUS = SIDES;

  private TouchingParts() {}

  static void write(StepWriter out, int parts) {
    ProductWriter products = new ProductWriter(out);
    int columns = (int) Math.ceil(Math.sqrt(parts));
    List<String> places = new ArrayList<>();
    for (int i = 0; i < parts; i++) {
      int column = i % columns;
      int row = i / columns;
      String point =
          out.add("CARTESIAN_POINT('',(%,%,0.))", RADIUS * (column + row), RADIUS * (column - row));
      places.add(out.add("AXIS2_PLACEMENT_3D('',%,$,$)", point));
    }
    Part floor = products.part("SHAPE_REPRESENTATION", places);
    for (String place : places) {
      List<String> block = List.of(Prism.write(out, SIDES).solid());
      products.place(floor, place, products.part("ADVANCED_BREP_SHAPE_REPRESENTATION", block));
    }
  }
}
