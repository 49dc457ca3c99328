package org.stepcheck.eval.statement;

import org.stepcheck.eval.Evaluator;
import org.stepcheck.eval.value.Value;

/**
 * What may stand left of {@code :=}. Values are immutable, so assigning to a part copies the whole
 * and stores the copy where the whole came from. An instance of the file never changes.
 */
public interface AssignmentTarget {
  void store(Evaluator evaluator, Value[] frame, Value value);
}
