package org.stepcheck.rule.express;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.stepcheck.advice.RuleAdvice;
import org.stepcheck.eval.Evaluator;
import org.stepcheck.eval.Program;
import org.stepcheck.eval.Verdict;
import org.stepcheck.eval.value.Aggregate;
import org.stepcheck.eval.value.Value;
import org.stepcheck.finding.Category;
import org.stepcheck.finding.Finding;
import org.stepcheck.part21.InstanceGraph;
import org.stepcheck.rule.Rule;
import org.stepcheck.rule.RuleContext;
import org.stepcheck.schema.Attribute;
import org.stepcheck.schema.TypeSet;
import org.stepcheck.schema.WhereRule;
import org.stepcheck.typing.Population;

/** The WHERE rules of defined types on each value of an explicit attribute, and computed bounds. */
public final class TypeRules implements Rule {
  private final ValueConstraints constraints;

  public TypeRules(Program program) {
    constraints = new ValueConstraints(program);
  }

  @Override
  public void check(RuleContext context) {
    for (TypeSet types : context.population().typeSets()) {
      for (int slot = 0; slot < types.slots().size(); slot++) {
        if (isConstrained(types.slots().get(slot))) {
          new OfValues(
                  context.population(), types, slot, rulesOff(context, types.slots().get(slot)))
              .start(context);
        }
      }
    }
  }

  @Override
  public String name() {
    return "rules of defined types";
  }

  private boolean isConstrained(TypeSet.Slot slot) {
    boolean constrained = constraints.hasConstraints(slot.original().type());
    for (Attribute attribute : slot.narrowest()) {
      constrained |= constraints.hasConstraints(attribute.type());
    }
    return constrained && !slot.derived();
  }

  private static Set<String> rulesOff(RuleContext context, TypeSet.Slot slot) {
    List<WhereRule> rules = ValueConstraints.rulesWithin(slot.original().type());
    for (Attribute attribute : slot.narrowest()) {
      if (attribute != slot.original()) {
        rules.addAll(ValueConstraints.rulesWithin(attribute.type()));
      }
    }
    Set<String> off = new HashSet<>();
    for (WhereRule rule : rules) {
      if (!context.work().isOn(rule.name(), Category.WHERE, "where-rule")) {
        off.add(rule.name());
      }
    }
    return off;
  }

  /** The value of an instance that breaks a rule, for explaining the finding at a position. */
  public Optional<Value> offender(
      Evaluator evaluator, Population population, int instance, Finding finding) {
    TypeSet types = population.typeOf(instance);
    for (int slot = 0; types != null && slot < types.slots().size(); slot++) {
      ValueConstraints.Walk walk =
          isConstrained(types.slots().get(slot))
              ? walk(evaluator, population, instance, types, slot, Set.of())
              : null;
      for (ValueConstraints.Breach breach :
          walk == null ? List.<ValueConstraints.Breach>of() : walk.breaches) {
        if (population.graph().position(instance, breach.written()).offset()
            == finding.position().offset()) {
          return Optional.of(breach.value());
        }
      }
    }
    return Optional.empty();
  }

  private ValueConstraints.@Nullable Walk walk(
      Evaluator evaluator,
      Population population,
      int instance,
      TypeSet types,
      int slot,
      Set<String> off) {
    Value value = evaluator.slot(instance, types, slot);
    if (value == null) {
      return null;
    }
    TypeSet.Slot declared = types.slots().get(slot);
    ValueConstraints.Walk walk = null;
    for (int i = 0;
        i <= declared.narrowest().size() && (walk == null || walk.breaches.isEmpty());
        i++) {
      Attribute attribute =
          i < declared.narrowest().size() ? declared.narrowest().get(i) : declared.original();
      if (i < declared.narrowest().size() || !declared.narrowest().contains(attribute)) {
        walk =
            constraints.new Walk(evaluator, population.graph(), instance, attribute.owner(), off);
        walk.check(attribute.type(), value, population.value(instance, slot));
      }
    }
    return walk;
  }

  private final class OfValues extends ParallelRuleLoop {
    private final Population population;
    private final TypeSet types;
    private final int slot;
    private final int[] instances;
    private final Set<String> off;

    OfValues(Population population, TypeSet types, int slot, Set<String> off) {
      super(
          "the type of " + types.slots().get(slot).original(),
          population.instancesOf(types).length);
      this.population = population;
      this.types = types;
      this.slot = slot;
      this.off = off;
      this.instances = population.instancesOf(types);
    }

    @Override
    Step stepFor(Evaluator evaluator) {
      return (subject, findings) -> test(evaluator, subject, findings);
    }

    private Verdict test(Evaluator evaluator, int subject, List<Finding> findings) {
      ValueConstraints.Walk walk =
          walk(evaluator, population, instances[subject], types, slot, off);
      if (walk == null) {
        return Verdict.SKIPPED;
      }
      for (ValueConstraints.Breach breach : walk.breaches) {
        findings.add(finding(breach, instances[subject]));
      }
      return !walk.breaches.isEmpty()
          ? Verdict.VIOLATED
          : walk.skipped ? Verdict.SKIPPED : Verdict.HOLDS;
    }

    private Finding finding(ValueConstraints.Breach breach, int instance) {
      InstanceGraph graph = population.graph();
      String subject = types.slots().get(slot).name() + " of " + graph.label(instance) + " ";
      WhereRule rule = breach.rule();
      Finding finding =
          rule == null
              ? Finding.of(
                  Category.TYPE,
                  breach.value() instanceof Aggregate ? "aggregate-size" : "width",
                  subject + breach.problem())
              : Finding.of(
                      Category.WHERE,
                      "where-rule",
                      subject + problem(rule, graph.text(instance, breach.written(), 40)))
                  .withRule(rule.name());
      return graph.at(finding, instance).withPosition(graph.position(instance, breach.written()));
    }

    /** The advice for a type's rule has no subject, as in "must be greater than 0". */
    private static String problem(WhereRule rule, String value) {
      RuleAdvice advice = RuleAdvice.find(rule.name()).orElse(null);
      return advice == null
          ? "has " + value + ", which is no valid " + rule.owner().name()
          : "is " + value + ", but " + advice.problem();
    }

    @Override
    int instanceOf(int subject) {
      return instances[subject];
    }
  }
}
