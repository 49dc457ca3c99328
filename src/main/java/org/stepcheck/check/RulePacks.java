package org.stepcheck.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.stepcheck.advice.RuleAdvice;
import org.stepcheck.finding.Category;
import org.stepcheck.rule.PackSettings;
import org.stepcheck.rule.Rule;
import org.stepcheck.rule.RuleSwitches;
import org.stepcheck.rule.assembly.AssemblyPack;
import org.stepcheck.rule.overlap.BodySummaries;
import org.stepcheck.rule.overlap.OverlapRule;
import org.stepcheck.rule.pmi.PmiPack;
import org.stepcheck.rule.properties.PropertiesPack;
import org.stepcheck.rule.quality.QualityPack;
import org.stepcheck.rule.quality.automotive.AutomotiveProfile;
import org.stepcheck.rule.solid.SolidPack;
import org.stepcheck.rule.solid.body.BodyCheck;
import org.stepcheck.rule.solid.body.BodyRule;

/** The packs of rules that ship with step-check. */
public final class RulePacks {
  public static final List<String> NAMES =
      List.of(
          SolidPack.NAME,
          AssemblyPack.NAME,
          PmiPack.NAME,
          PropertiesPack.NAME,
          QualityPack.NAME,
          OverlapRule.PACK);

  /** Overlaps are often meant, and take long to find. */
  public static final List<String> ON_BY_DEFAULT =
      NAMES.subList(0, NAMES.indexOf(OverlapRule.PACK));

  private RulePacks() {}

  /** The name itself. Throws {@link IllegalArgumentException} if no pack has it. */
  public static String known(String name) {
    if (!NAMES.contains(name)) {
      throw new IllegalArgumentException(
          "no pack is named " + name + ", only " + String.join(", ", NAMES));
    }
    return name;
  }

  /** A pack's rules share their work, so the pack runs unless all of them are off. */
  static List<Rule> rulesToRun(Set<String> packs, PackSettings settings, RuleSwitches switches) {
    List<String> running = new ArrayList<>();
    for (String pack : NAMES) {
      if (packs.contains(pack) && (switches.areAllOn() || isAnyOn(pack, switches))) {
        running.add(pack);
      }
    }
    List<BodyCheck> bodyChecks = bodyChecks(running, settings);
    List<Rule> rules = new ArrayList<>();
    if (!running.contains(SolidPack.NAME) && !bodyChecks.isEmpty()) {
      rules.add(new BodyRule(List.of(), bodyChecks));
    }
    for (String pack : running) {
      rules.addAll(
          switch (pack) {
            case SolidPack.NAME -> SolidPack.rules(bodyChecks);
            case AssemblyPack.NAME -> AssemblyPack.rules();
            case PmiPack.NAME -> PmiPack.rules();
            case PropertiesPack.NAME -> PropertiesPack.rules();
            case QualityPack.NAME -> QualityPack.rules(settings);
            default -> List.of(new OverlapRule(settings));
          });
    }
    return rules;
  }

  /** What the other packs do with each body while the solid pack has its faces traced. */
  private static List<BodyCheck> bodyChecks(List<String> running, PackSettings settings) {
    List<BodyCheck> checks = new ArrayList<>();
    boolean quality = running.contains(QualityPack.NAME);
    if (quality || running.contains(OverlapRule.PACK)) {
      checks.add(new BodySummaries.Collector());
    }
    if (quality) {
      checks.addAll(QualityPack.bodyChecks(settings));
    }
    if (quality && settings.profile().equals(PackSettings.AUTOMOTIVE)) {
      checks.addAll(AutomotiveProfile.checks(settings));
    }
    return checks;
  }

  private static boolean isAnyOn(String pack, RuleSwitches switches) {
    boolean any = false;
    for (String rule : RuleAdvice.rules()) {
      // Each is asked, so that those which are off are counted.
      any |= rule.startsWith(pack + ".") && switches.isOn(rule, Category.PACK, pack + "-rule");
    }
    return any;
  }
}
