package org.stepcheck.eval;

import org.jspecify.annotations.Nullable;
import org.stepcheck.eval.cache.FunctionResultCache;
import org.stepcheck.eval.compile.RoutineCompiler;
import org.stepcheck.eval.node.Coercion;
import org.stepcheck.eval.shortcut.Shortcut;
import org.stepcheck.eval.statement.StatementNode;
import org.stepcheck.eval.value.ArrayMembers;
import org.stepcheck.eval.value.Indeterminate;
import org.stepcheck.eval.value.Value;
import org.stepcheck.schema.Algorithm;
import org.stepcheck.support.Internal;

/** A function, a procedure, a derived attribute or a constant, compiled on its first call. */
@Internal
public final class Routine {
  /**
   * The compiled form.
   *
   * @param coercions for each parameter, what makes an argument fit it
   * @param changesParameters whether the body overwrites the arguments in its frame
   * @param shows the algorithm, if it has nested ones that see its variables
   */
  public record Code(
      int frameSize,
      @Nullable Coercion[] coercions,
      StatementNode body,
      boolean changesParameters,
      @Nullable Algorithm shows,
      @Nullable Shortcut shortcut) {
    int arity() {
      return coercions.length;
    }
  }

  private final Program program;
  private final Object declaration;
  private final int id;
  private final boolean pure;
  private volatile @Nullable Code code;

  Routine(Program program, Object declaration, int id) {
    this.program = program;
    this.declaration = declaration;
    this.id = id;
    pure =
        !(declaration instanceof Algorithm algorithm)
            || (algorithm.isFunction() && algorithm.scope().enclosing() == null);
  }

  /** Whether the arguments alone decide what a call does. */
  public boolean isPure() {
    return pure;
  }

  public Code code() {
    Code known = code;
    return known != null ? known : compile();
  }

  private synchronized Code compile() {
    Code known = code;
    if (known == null) {
      known = new RoutineCompiler(program).compile(declaration);
      code = known;
    }
    return known;
  }

  /** For a derived attribute, whose one argument is SELF. */
  public Value callWith(Evaluator evaluator, Value self) {
    Code compiled = code();
    Value[] frame = new Value[compiled.frameSize()];
    frame[0] = self;
    return call(evaluator, compiled, frame);
  }

  public Value call(Evaluator evaluator, Code compiled, Value[] frame) {
    if (evaluator.doubtful) {
      return Indeterminate.NONE;
    }
    if (!evaluator.shortcuts || !pure) {
      return run(evaluator, compiled, frame);
    }
    Shortcut shortcut = compiled.shortcut();
    Value direct = shortcut == null ? null : shortcut.apply(evaluator, frame);
    if (direct != null) {
      return direct;
    }
    return evaluator.hidesAny(frame, compiled.arity())
        ? run(evaluator, compiled, frame)
        : remembered(evaluator, compiled, frame);
  }

  private Value remembered(Evaluator evaluator, Code compiled, Value[] frame) {
    FunctionResultCache cache = evaluator.caches.resultCache(id);
    Value known = cache.recall(evaluator, frame, compiled.arity());
    if (known != null) {
      return known;
    }
    Value[] arguments =
        compiled.changesParameters() ? ArrayMembers.copy(frame, compiled.arity()) : frame;
    long before = evaluator.steps;
    Value result = run(evaluator, compiled, frame);
    cache.remember(
        arguments, compiled.arity(), result, evaluator.doubtful, evaluator.steps - before);
    return result;
  }

  public Value run(Evaluator evaluator, Code compiled, Value[] frame) {
    evaluator.enter(this, frame, compiled.arity());
    Algorithm shown = compiled.shows();
    Value[] hidden = shown == null ? null : evaluator.openFrame(shown, frame);
    Value result = compiled.body().run(evaluator, frame);
    if (shown != null) {
      evaluator.openFrame(shown, hidden);
    }
    evaluator.depth--;
    return result == null ? Indeterminate.NONE : result;
  }
}
