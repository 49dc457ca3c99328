package org.stepcheck.rule.quality;

import java.util.List;
import org.stepcheck.finding.Category;
import org.stepcheck.finding.Finding;
import org.stepcheck.finding.Severity;
import org.stepcheck.rule.PackSettings;
import org.stepcheck.rule.Rule;
import org.stepcheck.rule.RuleContext;
import org.stepcheck.rule.solid.body.BodyCheck;

/** The rules of the quality pack. */
public final class QualityPack {
  public static final String NAME = "quality";

  private QualityPack() {}

  /** What is checked on each body, while its faces are traced. */
  public static List<BodyCheck> bodyChecks(PackSettings settings) {
    return List.of(new SliverCheck(settings), new ClosedSurfacesCheck());
  }

  /** What is checked on the model as a whole. These need the {@link BodySummaries}. */
  public static List<Rule> rules(PackSettings settings) {
    return List.of(new InvisibleRule(), new SizeRule(settings), new BuriedRule(settings));
  }

  static Finding warning(String rule, String message) {
    return Finding.of(Category.PACK, NAME + "-rule", message)
        .withRule(rule)
        .withSeverity(Severity.WARNING);
  }

  static boolean isOn(String rule, RuleContext context) {
    return context.work().isOn(rule, Category.PACK, NAME + "-rule");
  }
}
