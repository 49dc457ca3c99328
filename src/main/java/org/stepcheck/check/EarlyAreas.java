package org.stepcheck.check;

import org.stepcheck.area.InstanceAreas;
import org.stepcheck.rule.Rule;
import org.stepcheck.rule.RuleContext;

/**
 * Works out the areas while the rules run. Nearly every export has a finding that needs them, and
 * afterwards the other cores would have to wait. It reports nothing.
 */
final class EarlyAreas implements Rule {
  @Override
  public String name() {
    return "areas";
  }

  @Override
  public void check(RuleContext context) {
    InstanceAreas.of(context.population()).prepare();
  }
}
