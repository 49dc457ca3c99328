package org.stepcheck.eval.cache;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.stepcheck.eval.Evaluator;
import org.stepcheck.eval.Program;
import org.stepcheck.eval.compile.ExpressionCompiler;
import org.stepcheck.eval.compile.Variables;
import org.stepcheck.eval.shortcut.CodeInputs;
import org.stepcheck.eval.shortcut.InputValues;
import org.stepcheck.eval.value.Value;
import org.stepcheck.express.Expression;
import org.stepcheck.express.Statement;

/**
 * Remembers what one loop or query gave for its inputs. Rules often repeat the same long search for
 * each of many instances, such as through all usages of a part for each usage.
 *
 * <p>The cache stays out of the way until the code has once been costly.
 */
public final class RepeatedWorkCache {
  private static final int COSTLY_STEPS = 64;

  /** The compiled inputs, which are null where the code is unfit for caching. */
  private record Analysis(@Nullable InputValues inputs, int[] writtenSlots) {}

  private final Program program;
  private final Variables variables;
  private final Statement.@Nullable Repeat loop;
  private final List<Expression> expressions;

  /** Threads may race to fill in equal, immutable records. */
  private @Nullable Analysis analysis;

  private RepeatedWorkCache(
      Program program,
      Variables variables,
      Statement.@Nullable Repeat loop,
      List<Expression> expressions) {
    this.program = program;
    this.variables = variables;
    this.loop = loop;
    this.expressions = expressions;
  }

  /** The variables are those outside the query, and are not to change any more. */
  public static RepeatedWorkCache ofQuery(
      Program program, Variables variables, Expression.Query query) {
    return new RepeatedWorkCache(program, variables, null, List.of(query));
  }

  /** A result is reused only where {@code moreInputs} have the same values too. */
  public static RepeatedWorkCache ofLoop(
      Program program, Variables variables, Statement.Repeat loop, List<Expression> moreInputs) {
    return new RepeatedWorkCache(program, variables, loop, moreInputs);
  }

  /** The values that decide the result of this run, or null if it is not to be cached. */
  public Value @Nullable [] key(Evaluator evaluator, Value[] frame) {
    InputValues inputs = analysis == null ? null : analysis.inputs();
    if (inputs == null || evaluator.doubtful || !evaluator.shortcuts) {
      return null;
    }
    Value[] key = inputs.read(evaluator, frame);
    return key == null || evaluator.hidesAny(key, key.length) ? null : key;
  }

  /** The cached result, or null. On a hit, the evaluator's doubt is set as it was then. */
  public @Nullable Value find(Evaluator evaluator, Value[] key) {
    return results(evaluator).recall(evaluator, key, key.length);
  }

  /** Whether a run was costly enough to {@link #remember}. */
  public static boolean isCostly(long steps) {
    return steps > COSTLY_STEPS;
  }

  /**
   * Caches a result. With a null key it only prepares the cache, so that the next run gets a key.
   */
  public void remember(Evaluator evaluator, Value @Nullable [] key, Value result, long steps) {
    if (key != null) {
      results(evaluator).remember(key, key.length, result, evaluator.doubtful, steps);
    } else if (analysis == null && evaluator.shortcuts) {
      analysis = analyse();
    }
  }

  /** The variables that the loop assigns to. It is known once {@link #key} has given a key. */
  public int[] writtenSlots() {
    return Objects.requireNonNull(analysis).writtenSlots();
  }

  private FunctionResultCache results(Evaluator evaluator) {
    if (evaluator.notes().get(this) instanceof FunctionResultCache known) {
      return known;
    }
    FunctionResultCache results = new FunctionResultCache();
    evaluator.notes().put(this, results);
    return results;
  }

  private Analysis analyse() {
    CodeInputs inputs =
        loop != null
            ? CodeInputs.of(loop, variables)
            : CodeInputs.of(expressions.get(0), variables);
    if (!inputs.isComplete()) {
      return new Analysis(null, new int[0]);
    }
    List<Expression> paths = inputs.paths();
    if (loop != null) {
      paths.addAll(expressions);
    }
    int[] slots = new int[inputs.written().size()];
    int count = 0;
    for (String name : inputs.written()) {
      slots[count++] = Objects.requireNonNull(variables.find(name)).slot();
    }
    return new Analysis(
        new InputValues(paths, new ExpressionCompiler(program, variables.snapshot())), slots);
  }
}
