package org.stepcheck.eval;

import org.jspecify.annotations.Nullable;
import org.stepcheck.eval.cache.CachingRuleTester;
import org.stepcheck.eval.compile.ExpressionCompiler;
import org.stepcheck.eval.compile.Variables;
import org.stepcheck.eval.node.Node;
import org.stepcheck.eval.proof.RuleProver;
import org.stepcheck.eval.value.Indeterminate;
import org.stepcheck.eval.value.Truth;
import org.stepcheck.eval.value.Value;
import org.stepcheck.express.Expression;
import org.stepcheck.schema.EntityType;
import org.stepcheck.schema.NamedType;
import org.stepcheck.schema.Scope;
import org.stepcheck.support.Internal;

/** An expression about SELF: a WHERE rule, or a bound that depends on the instance. */
@Internal
public final class CompiledExpression {
  private final Program program;
  private final Expression expression;
  private final Scope scope;
  private final NamedType owner;
  private volatile @Nullable Compiled compiled;

  private record Compiled(Node node, int frameSize) {}

  CompiledExpression(Program program, Expression expression, Scope scope, NamedType owner) {
    this.program = program;
    this.expression = expression;
    this.scope = scope;
    this.owner = owner;
  }

  /**
   * Tests the expression as a rule.
   *
   * @throws NotEvaluated if the evaluator gives up
   */
  public Verdict test(Evaluator evaluator, Value self) {
    Compiled code = compiled();
    evaluator.begin(0);
    return evaluator.verdict(code.node().test(evaluator, frame(code, self)));
  }

  /** Makes a tester for running this rule on many instances. */
  public CachingRuleTester tester(Evaluator evaluator) {
    return new CachingRuleTester(evaluator, self -> test(evaluator, self));
  }

  /** Whether it is proved that the rule holds for every instance of its entity. */
  public boolean holdsForAll(Evaluator evaluator) {
    if (!(evaluator.evaluation.triesProofs() && owner instanceof EntityType entity)) {
      return false;
    }
    Compiled code = compiled();
    return !RuleProver.outcomes(evaluator.evaluation, code.node(), code.frameSize(), 0, entity)
        .contains(Truth.FALSE);
  }

  /**
   * The expression's value, which is {@code ?} if it depends on something doubtful.
   *
   * @throws NotEvaluated if the evaluator gives up
   */
  public Value evaluate(Evaluator evaluator, Value self) {
    evaluator.begin(0);
    Value value = evaluateWithin(evaluator, self);
    return evaluator.doubtful ? Indeterminate.NONE : value;
  }

  /** Evaluates it as part of the current evaluation, sharing that one's step budget and doubt. */
  public Value evaluateWithin(Evaluator evaluator, Value self) {
    Compiled code = compiled();
    return code.node().evaluate(evaluator, frame(code, self));
  }

  private static Value[] frame(Compiled code, Value self) {
    Value[] frame = new Value[code.frameSize()];
    frame[0] = self;
    return frame;
  }

  private Compiled compiled() {
    Compiled code = compiled;
    if (code == null) {
      Variables variables = Variables.ofSelf(scope, owner);
      Node node = new ExpressionCompiler(program, variables).compile(expression);
      code = new Compiled(node, variables.frameSize());
      compiled = code;
    }
    return code;
  }
}
