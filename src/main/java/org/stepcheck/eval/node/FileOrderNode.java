package org.stepcheck.eval.node;

import java.util.Arrays;
import org.stepcheck.eval.Evaluator;
import org.stepcheck.eval.value.Aggregate;
import org.stepcheck.eval.value.FileInstance;
import org.stepcheck.eval.value.InstanceMembers;
import org.stepcheck.eval.value.Value;

/**
 * Puts the instances of a SET that a function returns in file order. The standard leaves the order
 * open; fixing it makes {@code f(x)[1]} the same however the set was computed.
 */
public final class FileOrderNode extends Node {
  private final Node set;

  public FileOrderNode(Node set) {
    this.set = set;
  }

  @Override
  public Value evaluate(Evaluator evaluator, Value[] frame) {
    Value value = set.evaluate(evaluator, frame);
    return value instanceof Aggregate aggregate ? sorted(evaluator, aggregate) : value;
  }

  public static Aggregate sorted(Evaluator evaluator, Aggregate set) {
    if (set.members() instanceof InstanceMembers
        || set.size() < 2
        || !(set.get(0) instanceof FileInstance)) {
      return set;
    }
    int[] instances = new int[set.size()];
    for (int i = 0; i < instances.length; i++) {
      if (!(set.get(i) instanceof FileInstance instance)) {
        return set;
      }
      instances[i] = instance.index();
    }
    Arrays.sort(instances);
    return set.withMembers(new InstanceMembers(evaluator.population, instances, instances.length));
  }
}
