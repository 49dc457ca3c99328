package org.stepcheck.eval.statement;

import org.jspecify.annotations.Nullable;
import org.stepcheck.eval.Evaluator;
import org.stepcheck.eval.value.StringValue;
import org.stepcheck.eval.value.Value;

/** A compiled statement. */
public abstract class StatementNode {
  public static final Value ESCAPE = StringValue.of("escape");
  public static final Value SKIP = StringValue.of("skip");

  /** Null to carry on; else {@link #ESCAPE}, {@link #SKIP} or the value to return. */
  public abstract @Nullable Value run(Evaluator evaluator, Value[] frame);
}
