package org.stepcheck.eval;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.stepcheck.eval.cache.CachingRuleTester;
import org.stepcheck.eval.compile.DeclaredTypes;
import org.stepcheck.eval.compile.ExpressionCompiler;
import org.stepcheck.eval.compile.RoutineCompiler;
import org.stepcheck.eval.compile.Variables;
import org.stepcheck.eval.explain.FunctionTracer;
import org.stepcheck.eval.explain.LoopOffenderFinder;
import org.stepcheck.eval.node.Node;
import org.stepcheck.eval.node.UsageNodes;
import org.stepcheck.eval.proof.RuleProver;
import org.stepcheck.eval.statement.EditedMembers;
import org.stepcheck.eval.value.Aggregate;
import org.stepcheck.eval.value.ArrayMembers;
import org.stepcheck.eval.value.Indeterminate;
import org.stepcheck.eval.value.Members;
import org.stepcheck.eval.value.Truth;
import org.stepcheck.eval.value.Value;
import org.stepcheck.express.Expression;
import org.stepcheck.schema.Algorithm;
import org.stepcheck.schema.WhereRule;
import org.stepcheck.support.Internal;

/**
 * A compiled global rule. Its body runs once. Each operand of the top-level AND of each WHERE is
 * then tested as a {@link Trial}. Where its form allows, a trial tests the members of an aggregate
 * one by one, so that the instances at fault can be named.
 */
@Internal
public final class CompiledGlobalRule {
  /** A rule over the whole file may take this many more steps for each instance. */
  private static final int STEPS_PER_INSTANCE = 200;

  private final Program program;
  private final Algorithm rule;
  private final Variables variables;
  private final Routine.Code body;
  private final List<Part> parts = new ArrayList<>();

  CompiledGlobalRule(Program program, Algorithm rule) {
    this.program = program;
    this.rule = rule;
    variables = Variables.ofAlgorithm(rule);
    body = new RoutineCompiler(program).algorithm(rule, variables, null);
    for (WhereRule where : rule.whereRules()) {
      for (GlobalRuleConjunct conjunct : GlobalRuleConjunct.of(where.expression())) {
        parts.add(new Part(where, conjunct));
      }
    }
  }

  /**
   * Runs the body.
   *
   * @throws NotEvaluated if the evaluator gives up
   */
  public List<Trial> prepare(Evaluator evaluator) {
    Value[] frame = new Value[body.frameSize()];
    begin(evaluator, frame);
    body.body().run(evaluator, frame);
    for (int slot = 0; slot < frame.length; slot++) {
      frame[slot] = frame[slot] == null ? Indeterminate.NONE : EditedMembers.share(frame[slot]);
    }
    List<Trial> trials = new ArrayList<>();
    for (Part part : parts) {
      trials.add(new Trial(part, frame, evaluator.doubtful));
    }
    return trials;
  }

  private void begin(Evaluator evaluator, Value[] frame) {
    evaluator.begin((long) STEPS_PER_INSTANCE * evaluator.population.size());
    if (body.shows() != null) {
      evaluator.openFrame(rule, frame);
    }
  }

  private record Code(Node node, int frameSize, int slot) {}

  /** One conjunct. Its condition is compiled only when there is a member to test. */
  private final class Part {
    final WhereRule where;
    final GlobalRuleConjunct conjunct;
    final Code main;
    private volatile @Nullable Code condition;

    Part(WhereRule where, GlobalRuleConjunct conjunct) {
      this.where = where;
      this.conjunct = conjunct;
      main =
          compile(
              variables.snapshot(),
              conjunct.source() != null ? conjunct.source() : conjunct.whole(),
              -1);
    }

    Code condition(Expression.Query query) {
      Code code = condition;
      if (code == null) {
        Variables inside = variables.snapshot();
        code =
            compile(
                inside,
                query.condition(),
                inside.declare(query.variable(), DeclaredTypes.element(main.node().staticType)));
        condition = code;
      }
      return code;
    }

    private Code compile(Variables visible, Expression expression, int slot) {
      Node node = new ExpressionCompiler(program, visible).compile(expression);
      return new Code(node, visible.frameSize(), slot);
    }
  }

  /** One conjunct of one WHERE, on one population. Its methods throw {@link NotEvaluated}. */
  public final class Trial {
    private final Part part;
    private final Value[] locals;
    private final boolean doubtful;

    private Trial(Part part, Value[] locals, boolean doubtful) {
      this.part = part;
      this.locals = locals;
      this.doubtful = doubtful;
    }

    public WhereRule where() {
      return part.where;
    }

    public boolean isByMember() {
      return part.conjunct.source() != null;
    }

    /** Tests the whole conjunct. Use it unless {@link #isByMember}. */
    public Verdict test(Evaluator evaluator) {
      return doubtful
          ? Verdict.SKIPPED
          : evaluator.verdict(part.main.node().test(evaluator, start(evaluator, part.main)));
    }

    /** The members to try, or null where they are in doubt. */
    public @Nullable Members members(Evaluator evaluator) {
      Value value = part.main.node().evaluate(evaluator, start(evaluator, part.main));
      // Even if an extent may lack members, those that it has can be tested.
      boolean sound =
          !doubtful && (!evaluator.doubtful || part.main.node() instanceof UsageNodes.Extent);
      return !sound
          ? null
          : value instanceof Aggregate aggregate ? aggregate.members() : ArrayMembers.EMPTY;
    }

    /** Makes a tester for many members. */
    public CachingRuleTester memberTester(Evaluator evaluator) {
      return new CachingRuleTester(evaluator, member -> test(evaluator, member));
    }

    /** Whether the members are an entity's extent, and it is proved that none of them offends. */
    public boolean holdsForAll(Evaluator evaluator) {
      Expression.Query query = part.conjunct.query();
      if (!evaluator.evaluation.triesProofs()
          || query == null
          || !(part.main.node() instanceof UsageNodes.Extent extent)) {
        return false;
      }
      Code code = part.condition(query);
      Set<Truth> outcomes =
          RuleProver.outcomes(
              evaluator.evaluation, code.node(), code.frameSize(), code.slot(), extent.entity);
      return part.conjunct.offendsIfTrue()
          ? !outcomes.contains(Truth.TRUE)
          : outcomes.equals(Set.of(Truth.TRUE));
    }

    public Verdict test(Evaluator evaluator, Value member) {
      Expression.Query query = part.conjunct.query();
      if (query == null) {
        return Verdict.VIOLATED;
      }
      Code code = part.condition(query);
      Value[] frame = start(evaluator, code);
      frame[code.slot()] = member;
      return evaluator.verdict(
          Truth.of(
              (code.node().test(evaluator, frame) == Truth.TRUE) != part.conjunct.offendsIfTrue()));
    }

    /**
     * The instances on which the rule's loops gave FALSE. Use it for a violated trial that is not
     * by member.
     */
    public int[] suspects(Evaluator evaluator) {
      return new LoopOffenderFinder(program, evaluator)
          .suspects(rule, part.conjunct.whole(), start(evaluator, part.main));
    }

    /** The test on which those loops said FALSE for one of the suspects. */
    public FunctionTracer.@Nullable Witness witness(Evaluator evaluator, int suspect) {
      return new LoopOffenderFinder(program, evaluator)
          .witness(rule, part.conjunct.whole(), start(evaluator, part.main), suspect);
    }

    public GlobalRuleConjunct conjunct() {
      return part.conjunct;
    }

    public Value[] locals() {
      return locals;
    }

    private Value[] start(Evaluator evaluator, Code code) {
      begin(evaluator, locals);
      Value[] frame = new Value[Math.max(code.frameSize(), locals.length)];
      System.arraycopy(locals, 0, frame, 0, locals.length);
      return frame;
    }
  }
}
