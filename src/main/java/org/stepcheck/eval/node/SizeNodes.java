package org.stepcheck.eval.node;

import org.stepcheck.eval.Evaluator;
import org.stepcheck.eval.Observation;
import org.stepcheck.eval.attribute.AttributeAccessor;
import org.stepcheck.eval.value.FileInstance;
import org.stepcheck.eval.value.IntegerValue;
import org.stepcheck.eval.value.Value;

/** Sizes that can be read without building the aggregate, and without identifying its owner. */
public final class SizeNodes {
  private SizeNodes() {}

  /**
   * Returns a faster node for {@code size}, which is SIZEOF or HIINDEX of the operand. If there is
   * none, returns {@code size}.
   */
  public static Node around(Node size, Node operand) {
    if (operand instanceof UsageNodes.UsedIn users) {
      return new OfUsers(size, users);
    }
    return operand instanceof AccessNodes.AttributeRead read
            && read.target instanceof VariableNodes.Local owner
        ? new OfAttribute(size, owner.slot, read.reader)
        : size;
  }

  /** A size that is mostly found quickly, and otherwise in the general way. */
  public abstract static class Quick extends Node {
    public final Node general;

    Quick(Node general) {
      this.general = general;
    }
  }

  private record SameSize(AttributeAccessor accessor, int size) implements Observation {
    @Override
    public boolean holdsFor(Evaluator evaluator, int instance) {
      return accessor.size(evaluator, instance) == size;
    }
  }

  private static final class OfAttribute extends Quick {
    private final int ownerSlot;
    private final AccessNodes.Reader reader;

    OfAttribute(Node general, int ownerSlot, AccessNodes.Reader reader) {
      super(general);
      this.ownerSlot = ownerSlot;
      this.reader = reader;
    }

    @Override
    public Value evaluate(Evaluator evaluator, Value[] frame) {
      if (evaluator.shortcuts
          && frame[ownerSlot] instanceof FileInstance owner
          && owner.types() != null) {
        AttributeAccessor accessor = reader.accessor(owner.types());
        int size = accessor.countsFromOne() ? accessor.size(evaluator, owner.peekIndex()) : -1;
        if (size >= 0) {
          if (owner.isAnonymous()) {
            evaluator.observe(owner, new SameSize(accessor, size));
          }
          return IntegerValue.of(size);
        }
      }
      return general.evaluate(evaluator, frame);
    }
  }

  private static final class OfUsers extends Quick {
    private final UsageNodes.UsedIn users;

    OfUsers(Node general, UsageNodes.UsedIn users) {
      super(general);
      this.users = users;
    }

    @Override
    public Value evaluate(Evaluator evaluator, Value[] frame) {
      int count = users.countForSubject(evaluator, frame);
      return count >= 0 ? IntegerValue.of(count) : general.evaluate(evaluator, frame);
    }
  }
}
