package org.stepcheck.eval.shortcut;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.stepcheck.eval.Evaluator;
import org.stepcheck.eval.Program;
import org.stepcheck.eval.Routine;
import org.stepcheck.eval.node.AccessNodes;
import org.stepcheck.eval.value.Aggregate;
import org.stepcheck.eval.value.ArrayMembers;
import org.stepcheck.eval.value.BuiltInstance;
import org.stepcheck.eval.value.FileInstance;
import org.stepcheck.eval.value.NumberValue;
import org.stepcheck.eval.value.RealValue;
import org.stepcheck.eval.value.Value;
import org.stepcheck.schema.Algorithm;

/**
 * The cross product of two directions in space, which the schemas work out for every placement. It
 * rounds just as the interpreted function does. Parallel and faulty directions are interpreted.
 */
final class CrossProduct implements Shortcut {
  private final Program program;
  private final Algorithm function;
  private final AccessNodes.Reader dimension;
  private final AccessNodes.Reader ratios;

  private volatile @Nullable Pattern pattern;

  CrossProduct(Program program, Algorithm function) {
    this.program = program;
    this.function = function;
    dimension = new AccessNodes.Reader(program, "dim", null, false);
    ratios = new AccessNodes.Reader(program, "direction_ratios", null, false);
  }

  @Override
  public @Nullable Value apply(Evaluator evaluator, Value[] frame) {
    double[] a = unit(evaluator, frame[0]);
    double[] b = a == null ? null : unit(evaluator, frame[1]);
    if (a == null || b == null) {
      return null;
    }
    double[] cross = {
      a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]
    };
    double length = length(cross);
    if (length == 0) {
      return null;
    }
    Pattern known = pattern;
    if (known != null) {
      return known.copy(cross, length);
    }
    Routine routine = program.routine(function);
    Value result = routine.run(evaluator, routine.code(), frame);
    if (result instanceof BuiltInstance vector
        && vector.supplied(slot(vector, "orientation")) instanceof BuiltInstance direction) {
      pattern = new Pattern(vector, direction);
    }
    return result;
  }

  private double @Nullable [] unit(Evaluator evaluator, Value direction) {
    double[] numbers =
        direction instanceof FileInstance
                && dimension.read(evaluator, direction) instanceof NumberValue count
                && count.asDouble() == 3
                && ratios.read(evaluator, direction) instanceof Aggregate written
                && written.size() == 3
            ? new double[] {real(written.get(0)), real(written.get(1)), real(written.get(2))}
            : null;
    double length = numbers == null || evaluator.doubtful ? 0 : length(numbers);
    evaluator.doubtful = false;
    if (numbers == null || length == 0 || !Double.isFinite(length)) {
      return null;
    }
    for (int i = 0; i < numbers.length; i++) {
      numbers[i] /= length;
    }
    return numbers;
  }

  private static double real(Value value) {
    return value instanceof RealValue real ? real.value() : Double.NaN;
  }

  private static double length(double[] vector) {
    return Math.sqrt(vector[0] * vector[0] + vector[1] * vector[1] + vector[2] * vector[2]);
  }

  private static int slot(BuiltInstance instance, String attribute) {
    return instance.layout().slotOf(Objects.requireNonNull(instance.layout().attribute(attribute)));
  }

  /** An interpreted result. The others are copies of it, so that they are built in the same way. */
  private static final class Pattern {
    private final BuiltInstance vector;
    private final BuiltInstance direction;
    private final int orientationSlot;
    private final int magnitudeSlot;
    private final int ratiosSlot;

    Pattern(BuiltInstance vector, BuiltInstance direction) {
      this.vector = vector;
      this.direction = direction;
      orientationSlot = slot(vector, "orientation");
      magnitudeSlot = slot(vector, "magnitude");
      ratiosSlot = slot(direction, "direction_ratios");
    }

    Value copy(double[] cross, double length) {
      Value[] numbers = {RealValue.of(cross[0]), RealValue.of(cross[1]), RealValue.of(cross[2])};
      Aggregate ratios = (Aggregate) Objects.requireNonNull(direction.supplied(ratiosSlot));
      Value magnitude = Objects.requireNonNull(vector.supplied(magnitudeSlot));
      return vector
          .with(
              orientationSlot,
              direction.with(ratiosSlot, ratios.withMembers(new ArrayMembers(numbers, 3))))
          .with(magnitudeSlot, new RealValue(length, magnitude.type()));
    }
  }
}
