package org.stepcheck.typing;

import org.jspecify.annotations.Nullable;
import org.stepcheck.part21.InstanceGraph;
import org.stepcheck.part21.ValueKind;
import org.stepcheck.support.Internal;

/**
 * The reverse index: for each instance, which instances refer to it and through which slot. An
 * instance's entries run from {@link #start} to {@link #end}, one for each reference, in the file
 * order of the users.
 */
@Internal
public final class Users {
  private final InstanceGraph graph;
  private final int[] starts;
  private int[] users = new int[0];
  private char[] slots = new char[0];

  Users(Population population) {
    graph = population.graph();
    // While it is filled, entry t + 1 moves from the start of target t to its end.
    starts = new int[graph.size() + 2];
    visitAll(population, false);
    for (int i = 2; i < starts.length; i++) {
      starts[i] += starts[i - 1];
    }
    users = new int[starts[starts.length - 1]];
    slots = new char[users.length];
    visitAll(population, true);
  }

  public int start(int target) {
    return starts[target];
  }

  public int end(int target) {
    return starts[target + 1];
  }

  public int user(int entry) {
    return users[entry];
  }

  /** The slot, in the user's type set, that holds the reference. */
  public int slot(int entry) {
    return slots[entry];
  }

  private void visitAll(Population population, boolean fill) {
    for (int instance = 0; instance < graph.size(); instance++) {
      visitInstance(population.positions(instance), instance, fill);
    }
  }

  private void visitInstance(int @Nullable [] positions, int instance, boolean fill) {
    for (int slot = 0; positions != null && slot < positions.length; slot++) {
      visit(graph.parameter(instance, positions[slot]), instance, slot, fill);
    }
  }

  private void visit(long value, int user, int slot, boolean fill) {
    ValueKind kind = InstanceGraph.kind(value);
    if (kind == ValueKind.REFERENCE) {
      if (fill) {
        int entry = starts[InstanceGraph.target(value) + 1]++;
        users[entry] = user;
        slots[entry] = (char) slot;
      } else {
        starts[InstanceGraph.target(value) + 2]++;
      }
    } else if (kind == ValueKind.LIST && graph.mayHoldReference(value)) {
      for (int i = 0, size = graph.size(value); i < size; i++) {
        visit(graph.item(value, i), user, slot, fill);
      }
    } else if (kind == ValueKind.TYPED) {
      visit(graph.wrapped(value), user, slot, fill);
    }
  }
}
