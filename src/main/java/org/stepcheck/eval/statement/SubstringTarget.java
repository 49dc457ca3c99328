package org.stepcheck.eval.statement;

import org.stepcheck.eval.Evaluator;
import org.stepcheck.eval.node.AccessNodes;
import org.stepcheck.eval.node.Node;
import org.stepcheck.eval.value.BinaryValue;
import org.stepcheck.eval.value.Indeterminate;
import org.stepcheck.eval.value.NumberValue;
import org.stepcheck.eval.value.StringValue;
import org.stepcheck.eval.value.Value;

/**
 * A range of a STRING or BINARY that is assigned to. If the range does not exist, the whole value
 * becomes {@code ?}.
 */
public record SubstringTarget(AssignmentTarget holder, Node target, Node first, Node last)
    implements AssignmentTarget {
  @Override
  public void store(Evaluator evaluator, Value[] frame, Value value) {
    Value whole = target.evaluate(evaluator, frame);
    Value changed = Indeterminate.NONE;
    if (first.evaluate(evaluator, frame) instanceof NumberValue from
        && last.evaluate(evaluator, frame) instanceof NumberValue to
        && AccessNodes.slice(whole, from, to).exists()) {
      if (whole instanceof StringValue old && value instanceof StringValue part) {
        changed = new StringValue(splice(evaluator, old.text(), from, to, part.text()), old.type());
      } else if (whole instanceof BinaryValue old && value instanceof BinaryValue part) {
        changed = new BinaryValue(splice(evaluator, old.bits(), from, to, part.bits()), old.type());
      }
    }
    holder.store(evaluator, frame, changed);
  }

  private static String splice(
      Evaluator evaluator, String text, NumberValue from, NumberValue to, String part) {
    evaluator.spend((text.length() + (long) part.length()) / 8);
    return text.substring(0, text.offsetByCodePoints(0, (int) from.asLong() - 1))
        + part
        + text.substring(text.offsetByCodePoints(0, (int) to.asLong()));
  }
}
