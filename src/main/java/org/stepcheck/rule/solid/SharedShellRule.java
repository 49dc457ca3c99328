package org.stepcheck.rule.solid;

import static org.stepcheck.model.view.EntityView.NONE;

import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.stepcheck.finding.Finding;
import org.stepcheck.model.view.AttributeView;
import org.stepcheck.model.view.EntityView;
import org.stepcheck.part21.InstanceGraph;
import org.stepcheck.rule.Rule;
import org.stepcheck.rule.RuleContext;
import org.stepcheck.rule.solid.body.ConfirmedShapes;
import org.stepcheck.typing.Population;

/**
 * No shell bounds the solids of one representation twice. It would double a solid, or make a void
 * of all of it.
 */
final class SharedShellRule implements Rule {
  private static final String NAME = "solid.shared_shell";

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public void check(RuleContext context) {
    Population population = context.population();
    EntityView solids = new EntityView(population, "manifold_solid_brep");
    if (solids.instances().length == 0) {
      return;
    }
    AttributeView outer = solids.attribute("outer");
    AttributeView voids = new EntityView(population, "brep_with_voids").attribute("voids");
    AttributeView element =
        new EntityView(population, "oriented_closed_shell").attribute("closed_shell_element");
    EntityView representations = new EntityView(population, "shape_representation");
    AttributeView items = representations.attribute("items");
    BitSet reported = new BitSet();
    for (int representation : representations.instances()) {
      // A solid may fill the void of another, so only outer shells are compared between solids.
      Map<Integer, Integer> solidByOuter = new HashMap<>();
      for (int solid : items.targets(representation)) {
        int shell = outer.target(solid);
        if (shell == NONE || reported.get(solid)) {
          continue;
        }
        int first = solidByOuter.getOrDefault(shell, solid);
        solidByOuter.put(shell, first);
        int repeated = first != solid ? shell : repeated(shell, voids.targets(solid), element);
        if (repeated != NONE) {
          reported.set(solid);
          ConfirmedShapes.of(population).addFaulty(solid);
          context.report(fault(population.graph(), solid, first, repeated));
        }
      }
    }
  }

  /** A shell that a solid has twice, or {@link EntityView#NONE}. */
  private static int repeated(int outer, int[] voids, AttributeView element) {
    Set<Integer> shells = new HashSet<>(List.of(outer));
    for (int cavity : voids) {
      if (!shells.add(element.target(cavity))) {
        return element.target(cavity);
      }
    }
    return NONE;
  }

  private static Finding fault(InstanceGraph graph, int solid, int first, int shell) {
    String message =
        first == solid
            ? graph.label(solid) + " has " + graph.label(shell) + " twice among its shells"
            : graph.label(solid)
                + " doubles "
                + graph.label(first)
                + ": both are bounded by "
                + graph.label(shell)
                + ", in one representation";
    return graph
        .at(SolidPack.fault(NAME, message), solid)
        .withRelated(List.of(graph.related(shell, "the shell")));
  }
}
