package org.stepcheck.rule.pmi;

import org.stepcheck.rule.Rule;
import org.stepcheck.rule.RuleContext;

/** Runs the checks of dimensions, tolerances and datums. A file without any loads none of them. */
final class SemanticPmiRule implements Rule {
  private static final String[] ENTITIES = {
    "dimensional_size",
    "dimensional_location",
    "geometric_tolerance",
    "datum",
    "datum_feature",
    "datum_target"
  };

  @Override
  public String name() {
    return "pmi.semantic";
  }

  @Override
  public void check(RuleContext context) {
    boolean semantic = PmiPack.hasAny(context.population(), ENTITIES);
    // Drawn annotations are linked to their faces in the same way as semantic PMI.
    if (!semantic && !PmiPack.hasAny(context.population(), "geometric_item_specific_usage")) {
      return;
    }
    PmiContext file = new PmiContext(context);
    if (file.protocol() == ApplicationProtocol.OTHER) {
      notChecked(file);
    } else {
      new AspectLinkCheck(file).run();
      if (semantic) {
        checkMeaning(file);
      }
    }
    if (semantic && file.protocol() == ApplicationProtocol.AP242) {
      checkConventions(file);
    }
    file.finish();
  }

  private static void checkMeaning(PmiContext file) {
    new MissingGeometryCheck(file).run();
    new DimensionValueCheck(file).run();
    new DimensionToleranceCheck(file).run();
    new FitCheck(file).run();
    new DimensionEndsCheck(file).run();
    new DimensionGeometryCheck(file).run();
    new ToleranceValueCheck(file).run();
    new ToleranceSizeCheck(file).run();
    new ToleranceSurfaceCheck(file).run();
    new ToleranceFrameCheck(file).run();
    new CompositeToleranceCheck(file).run();
    new DatumLetterCheck(file).run();
    new DatumBasisCheck(file).run();
    new DatumSystemCheck(file).run();
    new DatumTargetCheck(file).run();
    new DatumReferencePropertyCheck(file).run();

    new MixedUnitsCheck(file).run();
  }

  /** The names and forms that the practice for AP242 asks for. Older files had others. */
  private static void checkConventions(PmiContext file) {
    new VocabularyCheck(file).run();
    new Ap242FormCheck(file).run();
  }

  private static void notChecked(PmiContext file) {
    for (String entity : ENTITIES) {
      for (int instance : file.views().all(entity)) {
        file.notChecked(NotCheckedReason.OTHER_PROTOCOL, instance);
      }
    }
  }
}
