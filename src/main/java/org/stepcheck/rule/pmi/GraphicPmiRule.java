package org.stepcheck.rule.pmi;

import org.stepcheck.rule.Rule;
import org.stepcheck.rule.RuleContext;
import org.stepcheck.typing.Population;

/** Runs the checks of drawn annotations, saved views, and the counts that a file states of PMI. */
final class GraphicPmiRule implements Rule {
  @Override
  public String name() {
    return "pmi.graphic";
  }

  @Override
  public void check(RuleContext context) {
    Population population = context.population();
    if (!PmiPack.hasAny(
            population,
            "annotation_occurrence",
            "draughting_model",
            "integer_representation_item",
            "value_representation_item")
        || ApplicationProtocol.of(population) == ApplicationProtocol.OTHER) {
      return;
    }
    // Beside the semantic checks, it would only wait while they read the PMI.
    context.later(GraphicPmiRule::runChecks);
  }

  private static void runChecks(RuleContext context) {
    PmiContext file = new PmiContext(context);
    Annotations annotations = new Annotations(file.views());
    new AnnotationCheck(file, annotations).run();
    new AnnotationLinkCheck(file, annotations).run();
    new SavedViewCheck(file, annotations).run();
    new PmiCountCheck(file, annotations).run();
    file.finish();
  }
}
