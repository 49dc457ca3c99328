package org.stepcheck.rule.solid.content;

import org.stepcheck.model.view.AttributeView;
import org.stepcheck.model.view.EntityView;
import org.stepcheck.rule.NotCheckedCounter;
import org.stepcheck.rule.Rule;
import org.stepcheck.rule.RuleContext;
import org.stepcheck.rule.solid.SolidPack;
import org.stepcheck.typing.Population;

/**
 * Says so where a shape has a solid that is no B-rep, such as a swept or CSG solid. None is
 * checked.
 */
public final class OtherSolidsRule implements Rule {
  @Override
  public String name() {
    return "solid.other_solids";
  }

  @Override
  public void check(RuleContext context) {
    Population population = context.population();
    EntityView breps = new EntityView(population, "manifold_solid_brep");
    AttributeView items = new EntityView(population, "representation").attribute("items");
    NotCheckedCounter notChecked = new NotCheckedCounter(SolidPack.NAME, "solid");
    for (int solid : new EntityView(population, "solid_model").instances()) {
      if (!breps.has(solid) && items.users(solid).length > 0) {
        notChecked.add(
            solid,
            "it is built by sweeping or from other solids, and has no faces to check or measure");
      }
    }
    notChecked.report(context);
  }
}
