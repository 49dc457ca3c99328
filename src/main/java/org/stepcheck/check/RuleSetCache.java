package org.stepcheck.check;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.stepcheck.express.ExpressText;
import org.stepcheck.rule.PackSettings;
import org.stepcheck.rule.Rule;
import org.stepcheck.schema.Schema;

/** Keeps one {@link RuleSet} for each schema, so that a rule is compiled once for all files. */
public final class RuleSetCache {
  private final List<ExpressText> houseRules;
  private final Set<String> packs;
  private final PackSettings packSettings;
  private final List<Rule> javaRules;
  private final Map<Schema, RuleSet> bySchema = new HashMap<>();

  public RuleSetCache(
      List<ExpressText> houseRules,
      Set<String> packs,
      PackSettings packSettings,
      List<Rule> javaRules) {
    this.packs = Set.copyOf(packs);
    this.packSettings = packSettings;
    this.houseRules = List.copyOf(houseRules);
    this.javaRules = List.copyOf(javaRules);
  }

  synchronized RuleSet of(Schema schema) {
    return bySchema.computeIfAbsent(
        schema, key -> new RuleSet(key, houseRules, packs, packSettings, javaRules));
  }
}
