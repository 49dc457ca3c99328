package org.stepcheck.eval.statement;

import org.jspecify.annotations.Nullable;
import org.stepcheck.eval.Evaluator;
import org.stepcheck.eval.value.Aggregate;
import org.stepcheck.eval.value.Members;
import org.stepcheck.eval.value.Value;

/**
 * The members of a variable that is being filled in by {@code v[i] := x}. They change in place for
 * as long as nothing but that variable holds them, which keeps such loops linear.
 */
public final class EditedMembers extends Members {
  private final Value[] items;
  private boolean shared;

  private EditedMembers(Value[] items) {
    super(items.length);
    this.items = items;
  }

  /** The aggregate with one member replaced; in place where {@code inVariable} allows. */
  public static Aggregate replace(
      Evaluator evaluator, Aggregate aggregate, int position, Value value, boolean inVariable) {
    if (inVariable && isExclusive(aggregate)) {
      ((EditedMembers) aggregate.members()).items[position] = value;
      return aggregate;
    }
    evaluator.spend(aggregate.size() / 8);
    EditedMembers copy = new EditedMembers(aggregate.members().toArray());
    copy.items[position] = value;
    copy.shared = !inVariable;
    return aggregate.withMembers(copy);
  }

  public static boolean isExclusive(@Nullable Value value) {
    return value instanceof Aggregate aggregate
        && aggregate.members() instanceof EditedMembers edited
        && !edited.shared;
  }

  /**
   * Marks a value as shared, so that it no longer changes in place. Call it whenever a value leaves
   * its variable.
   */
  public static Value share(Value value) {
    if (value instanceof Aggregate aggregate
        && aggregate.members() instanceof EditedMembers edited) {
      edited.shared = true;
    }
    return value;
  }

  @Override
  public Value get(int position) {
    return items[position];
  }
}
