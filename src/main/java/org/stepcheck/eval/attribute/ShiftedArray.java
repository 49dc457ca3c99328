package org.stepcheck.eval.attribute;

import org.jspecify.annotations.Nullable;
import org.stepcheck.eval.CompiledExpression;
import org.stepcheck.eval.Evaluator;
import org.stepcheck.eval.Program;
import org.stepcheck.eval.value.Aggregate;
import org.stepcheck.eval.value.EntityValue;
import org.stepcheck.eval.value.NumberValue;
import org.stepcheck.eval.value.Value;
import org.stepcheck.express.TypeSyntax;
import org.stepcheck.schema.AggregateType;
import org.stepcheck.schema.Attribute;
import org.stepcheck.schema.Bound;

/** An explicit ARRAY attribute whose first index is computed, perhaps from other attributes. */
record ShiftedArray(CompiledExpression firstIndex) {
  /** Null for any other attribute. */
  static @Nullable ShiftedArray of(Program program, Attribute attribute) {
    Bound low =
        attribute.type().base() instanceof AggregateType type
                && type.kind() == TypeSyntax.AggregateKind.ARRAY
            ? type.low()
            : null;
    return low != null && low.needsEvaluation()
        ? new ShiftedArray(program.compile(low.expression(), low.scope(), attribute.owner()))
        : null;
  }

  Value apply(Evaluator evaluator, EntityValue owner, Value stored) {
    return stored instanceof Aggregate array
            && firstIndex.evaluateWithin(evaluator, owner) instanceof NumberValue first
        ? new Aggregate(
            array.kind(), array.members(), first.asLong(), array.declared(), array.type())
        : stored;
  }
}
