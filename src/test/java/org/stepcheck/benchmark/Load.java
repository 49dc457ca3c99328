package org.stepcheck.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.ObjIntConsumer;

/** A kind of generated file, and the size at which it is measured. */
enum Load {
  ASSEMBLY(Load.AP214, 14_000, (out, size) -> new CadModels(out).assembly(size)),
  SOLID(Load.AP214, 100_000, (out, size) -> new CadModels(out).solid(size)),
  MESH(Load.AP242, 1_200_000, (out, size) -> new CadModels(out).mesh(size)),
  DEEP(Load.AP214, 20_000, (out, size) -> new CadModels(out).deepTree(size)),
  HOLES(Load.AP214, 20_000, (out, size) -> new CadModels(out).perforatedPlate(size)),
  REPEATED(Load.AP214, 50_000, (out, size) -> new CadModels(out).repeatedPart(size, false)),
  REVERSED(Load.AP214, 50_000, (out, size) -> new CadModels(out).repeatedPart(size, true)),
  MAPPED(Load.AP214, 20_000, (out, size) -> new CadModels(out).nestedCopies(size)),
  MAPPED_AP242(Load.AP242, 20_000, (out, size) -> new CadModels(out).nestedCopies(size)),
  DATUMS(Load.AP242, 10_000, (out, size) -> new TolerancedModels(out).datumSystems(size)),
  DATUMS_E4(Load.AP242_E4, 10_000, (out, size) -> new TolerancedModels(out).datumSystems(size)),
  TOLERANCES(Load.AP242_E4, 20_000, (out, size) -> new TolerancedModels(out).tolerances(size)),
  ANNOTATED(Load.AP242, 5_000, (out, size) -> new TolerancedModels(out).parts(size)),
  CURVED(Load.AP214, 100_000, QuiltedRing::write),
  TOUCHING(Load.AP214, 20_000, TouchingParts::write),
  IFC("IFC4", 100_000, (out, size) -> new Building(out).walls(size));

  static final String AP214 = "AUTOMOTIVE_DESIGN { 1 0 10303 214 1 1 1 1 }";
  private static final String AP242 =
      "AP242_MANAGED_MODEL_BASED_3D_ENGINEERING_MIM_LF { 1 0 10303 442 3 1 4 }";
  private static final String AP242_E4 =
      "AP242_MANAGED_MODEL_BASED_3D_ENGINEERING_MIM_LF { 1 0 10303 442 7 1 4 }";

  final int fullSize;
  private final String schema;
  private final ObjIntConsumer<StepWriter> content;

  Load(String schema, int fullSize, ObjIntConsumer<StepWriter> content) {
    this.schema = schema;
    this.fullSize = fullSize;
    this.content = content;
  }

  Path write(Path file, int size) throws IOException {
    try (StepWriter out = new StepWriter(file, schema)) {
      content.accept(out, size);
    }
    return file;
  }
}
