package org.stepcheck.eval.proof;

import java.util.EnumSet;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.stepcheck.eval.Evaluation;
import org.stepcheck.eval.NotEvaluated;
import org.stepcheck.eval.attribute.AttributeAccessor;
import org.stepcheck.eval.node.AccessNodes;
import org.stepcheck.eval.node.BuiltInNodes;
import org.stepcheck.eval.node.ComparisonNodes;
import org.stepcheck.eval.node.ConstantNode;
import org.stepcheck.eval.node.LogicNodes;
import org.stepcheck.eval.node.LogicalNode;
import org.stepcheck.eval.node.Node;
import org.stepcheck.eval.node.QueryNode;
import org.stepcheck.eval.node.SizeNodes;
import org.stepcheck.eval.node.TypeNodes;
import org.stepcheck.eval.node.UsageNodes;
import org.stepcheck.eval.node.VariableNodes;
import org.stepcheck.eval.value.Aggregate;
import org.stepcheck.eval.value.Indeterminate;
import org.stepcheck.eval.value.Truth;
import org.stepcheck.eval.value.TypeTest;
import org.stepcheck.eval.value.Value;
import org.stepcheck.express.SchemaException;
import org.stepcheck.schema.EntityType;
import org.stepcheck.schema.TypeSet;
import org.stepcheck.typing.Population;

/**
 * Evaluates a rule once for all its subjects, on the {@link PossibleValues} of each expression. If
 * every edge of a file lies on a line or a circle, a rule that allows both need not visit any face.
 *
 * <p>It throws {@link NoProof} at anything that it does not know to be free of doubt, faults and
 * cycles. So a proof changes neither a finding nor a count.
 */
public final class RuleProver {
  /** Bounds the work on one rule, as nested queries multiply the types that they range over. */
  private static final int MOST_STEPS = 4000;

  private final Evaluation evaluation;
  private final Population population;
  private final CallProver calls = new CallProver(this);
  private int steps;

  private RuleProver(Evaluation evaluation) {
    this.evaluation = evaluation;
    population = evaluation.population;
  }

  /** What a condition may give if the variable in a slot is any instance of an entity. */
  public static Set<Truth> outcomes(
      Evaluation evaluation, Node condition, int frameSize, int slot, EntityType entity) {
    RuleProver prover = new RuleProver(evaluation);
    @Nullable PossibleValues[] frame = new PossibleValues[frameSize];
    frame[slot] = prover.instancesOf(entity);
    try {
      return prover.truths(condition, frame);
    } catch (NoProof | NotEvaluated | SchemaException e) {
      return PossibleTruths.any();
    }
  }

  Set<Truth> truths(Node node, @Nullable PossibleValues[] frame) {
    if (!(node instanceof LogicalNode)) {
      return values(node, frame).truths();
    }
    if (node instanceof LogicNodes.Not not) {
      return PossibleTruths.ofNot(truths(not.operand, frame));
    }
    if (node instanceof LogicNodes.Junction junction) {
      return junction(junction, frame);
    }
    if (node instanceof TypeNodes.IsOfType test) {
      return PossibleTruths.ofTypeTest(test.test, values(test.operand, frame));
    }
    if (node instanceof ComparisonNodes.CompareToNumber compare) {
      return PossibleTruths.ofComparison(
          compare.operator, values(compare.left, frame), PossibleValues.of(compare.right));
    }
    if (node instanceof ComparisonNodes.Compare compare) {
      return PossibleTruths.ofComparison(
          compare.operator, values(compare.left, frame), values(compare.right, frame));
    }
    if (node instanceof ComparisonNodes.In in && in.aggregate instanceof ConstantNode written) {
      return PossibleTruths.ofMembership(values(in.element, frame), written.value);
    }
    if (node instanceof BuiltInNodes.Exists exists) {
      return PossibleTruths.ofExists(values(exists.operand, frame));
    }
    throw new NoProof();
  }

  PossibleValues values(Node node, @Nullable PossibleValues[] frame) {
    NoProof.unless(++steps < MOST_STEPS);
    if (node instanceof VariableNodes.Local local) {
      PossibleValues known = frame[local.slot];
      NoProof.unless(known != null);
      return Objects.requireNonNull(known);
    }
    if (node instanceof AccessNodes.AttributeRead read) {
      return attribute(values(read.target, frame), read.reader);
    }
    if (node instanceof QueryNode query) {
      return query(query, frame);
    }
    if (node instanceof LogicalNode) {
      return PossibleValues.of(truths(node, frame));
    }
    if (node instanceof ConstantNode constant) {
      return constant(constant.value);
    }
    if (node instanceof TypeNodes.CountTypes count && count.names instanceof ConstantNode names) {
      return typeCount(count.testsOf(names.value), values(count.typeOf.operand, frame));
    }
    if (node instanceof SizeNodes.Quick size) {
      return values(size.general, frame);
    }
    if (node instanceof BuiltInNodes.SizeOf size) {
      return size(values(size.operand, frame));
    }
    if (node instanceof AccessNodes.Index index) {
      return member(values(index.target, frame), values(index.index, frame));
    }
    if (node instanceof UsageNodes.UsedIn users) {
      values(users.target, frame);
      return usersOf(users.entity());
    }
    return calls.values(node, frame);
  }

  /** Any number of instances of an entity, as found by following references backwards. */
  PossibleValues usersOf(@Nullable EntityType entity) {
    if (entity == null || population.hasAnyDoubt()) {
      throw new NoProof();
    }
    PossibleValues instances = instancesOf(entity);
    PossibleValues users = new PossibleValues();
    users.addAggregates(0, instances.types.isEmpty() ? 0 : Integer.MAX_VALUE).addAll(instances);
    return users;
  }

  private PossibleValues instancesOf(EntityType entity) {
    PossibleValues instances = new PossibleValues();
    for (TypeSet types : population.typeSets()) {
      if (types.has(entity)) {
        instances.types.add(types);
      }
    }
    return instances;
  }

  private Set<Truth> junction(LogicNodes.Junction junction, @Nullable PossibleValues[] frame) {
    Set<Truth> truths = EnumSet.of(junction.deciding.not());
    for (Node operand : junction.operands) {
      truths = PossibleTruths.ofJunction(truths, truths(operand, frame), junction.deciding);
      if (truths.size() == 1 && truths.contains(junction.deciding)) {
        break;
      }
    }
    return truths;
  }

  private static PossibleValues constant(Value value) {
    if (value instanceof Aggregate aggregate && aggregate.size() == 0) {
      PossibleValues empty = new PossibleValues();
      empty.addAggregates(0, 0);
      return empty;
    }
    return PossibleValues.of(value);
  }

  private PossibleValues attribute(PossibleValues owners, AccessNodes.Reader reader) {
    PossibleValues read = new PossibleValues();
    if (!owners.hasOnlyInstances()) {
      read.add(Indeterminate.NONE);
    }
    for (TypeSet types : owners.types) {
      AttributeAccessor accessor = reader.accessor(types);
      if (accessor == AttributeAccessor.ABSENT) {
        read.add(Indeterminate.NONE);
      } else if (accessor.derivation != null) {
        read.addAll(calls.derived(accessor.derivation, types));
      } else {
        NoProof.unless(accessor.slot >= 0 && accessor.countsFromOne());
        read.addAll(evaluation.summaries().of(types, accessor.slot));
      }
    }
    steps += read.listed.size() / 8;
    return read;
  }

  /** The condition is tried on each type set by itself, and then on all other members together. */
  private PossibleValues query(QueryNode query, @Nullable PossibleValues[] frame) {
    PossibleValues source = values(query.source, frame);
    PossibleValues result = new PossibleValues();
    if (!source.hasOnlyAggregates()) {
      result.add(Indeterminate.NONE);
    }
    PossibleValues members = source.members;
    if (members != null) {
      PossibleValues kept = new PossibleValues();
      Set<Truth> all = EnumSet.noneOf(Truth.class);
      for (PossibleValues part : members.parts()) {
        frame[query.slot] = part;
        Set<Truth> truths = truths(query.condition, frame);
        all.addAll(truths);
        if (truths.contains(Truth.TRUE)) {
          kept.addAll(part);
        }
      }
      int greatest = all.contains(Truth.TRUE) ? source.greatestSize : 0;
      result
          .addAggregates(greatest > 0 && all.size() == 1 ? source.leastSize : 0, greatest)
          .addAll(kept);
    }
    return query.countsOnly ? size(result) : result;
  }

  private static PossibleValues size(PossibleValues aggregates) {
    PossibleValues size = new PossibleValues();
    if (aggregates.members != null) {
      size.addNumbers(aggregates.leastSize, aggregates.greatestSize);
    }
    return aggregates.hasOnlyAggregates() ? size : size.add(Indeterminate.NONE);
  }

  private static PossibleValues member(PossibleValues aggregates, PossibleValues index) {
    PossibleValues member = new PossibleValues();
    if (aggregates.members != null) {
      member.addAll(aggregates.members);
    }
    // A string has an index too.
    member.anySimple |=
        aggregates.anySimple || aggregates.listed.size() > (aggregates.mayBeUnset() ? 1 : 0);
    boolean inRange =
        aggregates.hasOnlyAggregates()
            && index.hasOnlySimple()
            && !index.anySimple
            && index.listed.isEmpty()
            && index.low >= 1
            && index.high <= aggregates.leastSize;
    return inRange ? member : member.add(Indeterminate.NONE);
  }

  private static PossibleValues typeCount(TypeTest[] tests, PossibleValues operand) {
    PossibleValues counts = new PossibleValues();
    for (PossibleValues part : operand.parts()) {
      int least = 0;
      int greatest = 0;
      for (TypeTest test : tests) {
        Set<Truth> truths = PossibleTruths.ofTypeTest(test, part);
        least += truths.contains(Truth.FALSE) ? 0 : 1;
        greatest += truths.contains(Truth.TRUE) ? 1 : 0;
      }
      counts.addNumbers(least, greatest);
    }
    return counts;
  }
}
