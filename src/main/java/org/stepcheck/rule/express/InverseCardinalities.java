package org.stepcheck.rule.express;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stepcheck.eval.Evaluator;
import org.stepcheck.eval.Program;
import org.stepcheck.eval.Verdict;
import org.stepcheck.eval.attribute.InverseAttribute;
import org.stepcheck.eval.value.FileInstance;
import org.stepcheck.eval.value.Members;
import org.stepcheck.finding.Category;
import org.stepcheck.finding.Finding;
import org.stepcheck.finding.Related;
import org.stepcheck.part21.InstanceGraph;
import org.stepcheck.rule.Rule;
import org.stepcheck.rule.RuleContext;
import org.stepcheck.schema.AggregateType;
import org.stepcheck.schema.Attribute;
import org.stepcheck.schema.EntityType;
import org.stepcheck.schema.Type;
import org.stepcheck.schema.TypeSet;

/** The bounds of inverse attributes: how many instances must or may refer to one. */
public final class InverseCardinalities implements Rule {
  private static final String CODE = "inverse-cardinality";
  private static final int MAX_RELATED = 10;

  @Override
  public void check(RuleContext context) {
    for (TypeSet types : context.population().typeSets()) {
      for (EntityType entity : types.entities()) {
        for (Attribute attribute : entity.attributes()) {
          if (attribute.isInverse()
              && isBounded(attribute.type())
              && types.effective(attribute) == attribute
              && context.work().isOn(attribute.toString(), Category.INVERSE, CODE)) {
            new OfUsers(context, attribute, context.population().instancesOf(types)).start(context);
          }
        }
      }
    }
  }

  @Override
  public String name() {
    return "INVERSE cardinalities";
  }

  private static boolean isBounded(Type type) {
    return !(type instanceof AggregateType aggregate)
        || aggregate.hasComputedBound()
        || !aggregate.allowsSize(0)
        || !aggregate.allowsSize(Integer.MAX_VALUE);
  }

  private static final class OfUsers extends ParallelRuleLoop {
    private final Program program;
    private final InstanceGraph graph;
    private final Attribute attribute;
    private final InverseAttribute inverse;
    private final int[] instances;

    OfUsers(RuleContext context, Attribute attribute, int[] instances) {
      super(attribute.toString(), instances.length);
      this.graph = context.population().graph();
      this.program = context.work().program();
      this.attribute = attribute;
      this.inverse = new InverseAttribute(attribute);
      this.instances = instances;
    }

    @Override
    Step stepFor(Evaluator evaluator) {
      return (subject, findings) -> test(evaluator, subject, findings);
    }

    private Verdict test(Evaluator evaluator, int subject, List<Finding> findings) {
      Members users = inverse.users(evaluator, instances[subject]);
      if (users == null) {
        return Verdict.SKIPPED;
      }
      String wanted = unmetBounds(evaluator, instances[subject], users.size());
      if (wanted == null) {
        return Verdict.HOLDS;
      }
      findings.add(finding(instances[subject], users, wanted));
      return Verdict.VIOLATED;
    }

    /** How many users the instance must have, in words; null if it has as many. */
    private @Nullable String unmetBounds(Evaluator evaluator, int instance, int users) {
      if (!(attribute.type() instanceof AggregateType bounds)) {
        return users == 1 ? null : "exactly 1";
      }
      EntityType owner = attribute.owner();
      long low = ValueConstraints.valueOf(bounds.low(), program, evaluator, owner, instance);
      long high = ValueConstraints.valueOf(bounds.high(), program, evaluator, owner, instance);
      return bounds.allowsSize(users, low, high) ? null : bounds.describeSize(low, high);
    }

    private Finding finding(int instance, Members users, String wanted) {
      List<Related> related = new ArrayList<>();
      for (int i = 0; i < Math.min(users.size(), MAX_RELATED); i++) {
        related.add(graph.related(((FileInstance) users.get(i)).index(), "refers to it"));
      }
      String message =
          graph.label(instance)
              + " is the "
              + attribute.inverted().name()
              + " of "
              + (users.size() == 0 ? "no" : users.size())
              + " "
              + attribute.inverseUser().name()
              + ", but must be that of "
              + wanted;
      return graph.at(
          Finding.of(Category.INVERSE, CODE, message)
              .withRule(attribute.toString())
              .withRelated(related),
          instance);
    }

    @Override
    int instanceOf(int subject) {
      return instances[subject];
    }
  }
}
