package org.stepcheck.rule.express;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.stepcheck.eval.CompiledExpression;
import org.stepcheck.eval.Evaluator;
import org.stepcheck.eval.Verdict;
import org.stepcheck.eval.cache.CachingRuleTester;
import org.stepcheck.finding.Category;
import org.stepcheck.finding.Finding;
import org.stepcheck.part21.InstanceGraph;
import org.stepcheck.rule.Rule;
import org.stepcheck.rule.RuleContext;
import org.stepcheck.schema.EntityType;
import org.stepcheck.schema.TypeSet;
import org.stepcheck.schema.WhereRule;
import org.stepcheck.typing.Population;

/** The WHERE rules of entities: each instance must meet those of all its types. */
public final class EntityRules implements Rule {
  private final TypeCombinations combinations;

  public EntityRules(TypeCombinations combinations) {
    this.combinations = combinations;
  }

  @Override
  public void check(RuleContext context) {
    Population population = context.population();
    Map<EntityType, List<TypeSet>> governed = new LinkedHashMap<>();
    for (TypeSet types : population.typeSets()) {
      for (EntityType entity : types.entities()) {
        if (!entity.whereRules().isEmpty()) {
          governed.computeIfAbsent(entity, unused -> new ArrayList<>()).add(types);
        }
      }
    }
    for (Map.Entry<EntityType, List<TypeSet>> entry : governed.entrySet()) {
      int[] instances = soundInstances(population, entry.getKey(), entry.getValue());
      for (WhereRule rule : entry.getKey().whereRules()) {
        if (!context.work().isOn(rule.name(), Category.WHERE, "where-rule")) {
          continue;
        }
        context.count(Verdict.SKIPPED, population.extent(entry.getKey()).length - instances.length);
        new OfInstances(population, rule, context.work().program().compile(rule), instances)
            .start(context);
      }
    }
  }

  /**
   * Leaves out instances whose entities may not be combined. Their rules contradict each other, and
   * would only repeat that finding.
   */
  private int[] soundInstances(Population population, EntityType entity, List<TypeSet> typeSets) {
    int[] extent = population.extent(entity);
    Set<TypeSet> forbidden = new HashSet<>();
    for (TypeSet types : typeSets) {
      if (types.leaves().size() > 1 && !combinations.faults(types).isEmpty()) {
        forbidden.add(types);
      }
    }
    return forbidden.isEmpty()
        ? extent
        : Arrays.stream(extent)
            .filter(instance -> !forbidden.contains(population.typeOf(instance)))
            .toArray();
  }

  @Override
  public String name() {
    return "WHERE rules";
  }

  private static final class OfInstances extends ParallelRuleLoop {
    private final InstanceGraph graph;
    private final String rule;
    private final CompiledExpression compiled;
    private final int[] instances;
    private @Nullable Boolean proved;

    OfInstances(
        Population population, WhereRule rule, CompiledExpression compiled, int[] instances) {
      super(rule.name(), instances.length);
      this.graph = population.graph();
      this.rule = rule.name();
      this.compiled = compiled;
      this.instances = instances;
    }

    @Override
    Step stepFor(Evaluator evaluator) {
      boolean holds = isProved(evaluator);
      CachingRuleTester tester = compiled.tester(evaluator);
      return new Step() {
        @Override
        public Verdict test(int subject, List<Finding> findings) {
          return testOne(tester, instances[subject], findings);
        }

        @Override
        public int skipHolding(int first, int end) {
          return holds ? end : tester.skipHolding(instances, first, end);
        }
      };
    }

    /** The first chunk to run tries the proof for all. */
    private synchronized boolean isProved(Evaluator evaluator) {
      if (proved == null) {
        proved = compiled.holdsForAll(evaluator);
      }
      return proved;
    }

    private Verdict testOne(CachingRuleTester tester, int instance, List<Finding> findings) {
      Verdict verdict = tester.on(instance);
      if (verdict == Verdict.VIOLATED) {
        findings.add(
            graph.at(
                Finding.of(
                        Category.WHERE,
                        "where-rule",
                        graph.label(instance) + " breaks the rule " + rule)
                    .withRule(rule),
                instance));
      }
      return verdict;
    }

    @Override
    int instanceOf(int subject) {
      return instances[subject];
    }
  }
}
