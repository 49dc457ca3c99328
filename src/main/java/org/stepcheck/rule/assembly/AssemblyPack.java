package org.stepcheck.rule.assembly;

import java.util.List;
import org.stepcheck.model.view.EntityView;
import org.stepcheck.rule.Rule;
import org.stepcheck.rule.RuleContext;
import org.stepcheck.typing.Population;

/** The rules of the {@code assembly} pack. They are loaded only for a file that needs them. */
public final class AssemblyPack implements Rule {
  public static final String NAME = "assembly";

  private AssemblyPack() {}

  public static List<Rule> rules() {
    return List.of(new AssemblyPack());
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public void check(RuleContext context) {
    Population population = context.population();
    if (has(population, "shape_representation") && hasLinks(population)) {
      // Beside the properties pack, it would only wait while that reads the products.
      context.later(AssemblyPack::runChecks);
    } else {
      ConfirmedStructure.of(population).noteChecked();
    }
  }

  /** Whether the file has more than one shape that is tied straight to its product. */
  private static boolean hasLinks(Population population) {
    return has(population, "assembly_component_usage")
        || has(population, "mapped_item")
        || has(population, "representation_relationship")
        || new EntityView(population, "shape_definition_representation").instances().length > 1;
  }

  private static void runChecks(RuleContext context) {
    AssemblyContext assemblies = new AssemblyContext(context);
    new CycleCheck(assemblies).run();
    new ShapeLinkCheck(assemblies).run();
    new UnplacedCheck(assemblies).run();
    new ReversedUsageCheck(assemblies).run();
    new AxisCheck(assemblies).run();
    assemblies.checkEachPlacement(new AxisKindCheck(assemblies));
    assemblies.checkEachPlacement(new MappedItemCheck(assemblies));
    assemblies.checkEachPlacement(new OperatorCheck(assemblies));
    new TransformCheck(assemblies).run();
    new OwnSolidsCheck(assemblies).run();
    new EmptyComponentCheck(assemblies).run();
    ConfirmedStructure.of(context.population()).noteChecked();
  }

  private static boolean has(Population population, String entity) {
    return new EntityView(population, entity).instances().length > 0;
  }
}
