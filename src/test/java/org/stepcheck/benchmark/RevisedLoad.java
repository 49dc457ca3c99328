package org.stepcheck.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.stepcheck.benchmark.ProductWriter.Part;

/** A kind of generated file in two revisions, for timing a comparison. */
enum RevisedLoad {
  /** Boxes that all differ in size. In the revision one has moved, and one has grown. */
  ASSEMBLY(14_000) {
    @Override
    void content(StepWriter out, int parts, boolean isRevised) {
      ProductWriter products = new ProductWriter(out);
      List<String> places = new ArrayList<>();
      for (int i = 0; i < parts; i++) {
        places.add(products.placement(20 * i + (isRevised && i == 1 ? 2 : 0)));
      }
      Part whole = products.part("SHAPE_REPRESENTATION", places);
      Prism.Holes none = new Prism.Holes(List.of(), List.of(), List.of());
      for (int i = 0; i < parts; i++) {
        double radius = 4 + 4.0 * i / parts + (isRevised && i == 2 ? 0.5 : 0);
        String box = Prism.write(out, 4, radius, none).solid();
        products.place(whole, places.get(i), products.part(BREP, List.of(box)));
      }
    }
  },

  /** A plate full of holes, one of which grows. That changes the two largest faces too. */
  SOLID(100_000) {
    @Override
    void content(StepWriter out, int faces, boolean isRevised) {
      String plate = PerforatedPlate.write(out, faces - 6, isRevised ? 1.1 : 1);
      new ProductWriter(out).part(BREP, List.of(plate));
    }
  },

  /** A ring of spline patches, one of which gets a bump. */
  CURVED(100_000) {
    @Override
    void content(StepWriter out, int faces, boolean isRevised) {
      QuiltedRing.write(out, faces, isRevised ? 0.4 : 0);
    }
  };

  private static final String BREP = "ADVANCED_BREP_SHAPE_REPRESENTATION";

  final int fullSize;

  RevisedLoad(int fullSize) {
    this.fullSize = fullSize;
  }

  abstract void content(StepWriter out, int size, boolean isRevised);

  Path write(Path file, int size, boolean isRevised) throws IOException {
    try (StepWriter out = new StepWriter(file, Load.AP214)) {
      content(out, size, isRevised);
    }
    return file;
  }
}
