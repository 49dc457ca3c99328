package org.stepcheck.eval.shortcut;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.stepcheck.eval.Evaluator;
import org.stepcheck.eval.Observation;
import org.stepcheck.eval.value.Aggregate;
import org.stepcheck.eval.value.FileInstance;
import org.stepcheck.eval.value.InstanceMembers;
import org.stepcheck.eval.value.Members;
import org.stepcheck.support.IntList;
import org.stepcheck.typing.Population;
import org.stepcheck.typing.Users;

/** What lies above each instance along one kind of link, worked out once for all that share it. */
public final class ReachabilityIndex {
  /** Deeper than this, the way up may be a cycle, and the slower search takes over. */
  private static final int QUICK_DEPTH = 100;

  /** What one use of an instance leads to. Each gives an instance or -1, and may raise doubt. */
  public interface Links {
    /** The instance to go on from. */
    int parent(Evaluator evaluator, int user, int slot);

    /** The instance to collect. */
    int mark(Evaluator evaluator, int user, int slot);
  }

  /** All marks above an instance in file order, and whether the way there has doubts or cycles. */
  record Reach(int[] marks, Aggregate asSet, boolean doubtful, boolean cyclic) {}

  private static final Reach NOTHING = new Reach(IntList.NONE, Aggregate.EMPTY_SET, false, false);

  private final Population population;
  private final Users users;
  private final Links links;

  /** Threads may race to fill in equal, immutable entries. */
  private final @Nullable Reach[] known;

  /** By their hash. Items that reach the same share one object, and with it a rule's verdict. */
  private final @Nullable Reach[] recent = new Reach[256];

  /** For the instances that the search for cycles has met, one instance of their cycle. */
  private final Map<Integer, Integer> cycles = new HashMap<>();

  public ReachabilityIndex(Population population, Links links) {
    this.population = population;
    this.users = population.users();
    this.links = links;
    known = new Reach[population.size()];
  }

  private record SameReach(ReachabilityIndex index, Reach reach) implements Observation {
    @Override
    @SuppressWarnings("ReferenceEquality") // The very same object is meant.
    public boolean holdsFor(Evaluator evaluator, int instance) {
      return index.of(evaluator, instance) == reach;
    }
  }

  /** Like {@link #of(Evaluator, int)}, but an anonymous instance stays so. */
  Reach of(Evaluator evaluator, FileInstance instance) {
    Reach reach = of(evaluator, instance.peekIndex());
    if (instance.isAnonymous()) {
      evaluator.observe(instance, new SameReach(this, reach));
    }
    return reach;
  }

  /**
   * What lies above the instance. The evaluator must have no doubt on entry, and has none on
   * return.
   */
  Reach of(Evaluator evaluator, int instance) {
    Reach reach = known[instance];
    if (reach == null) {
      reach = climb(evaluator, instance, 0);
    }
    return reach != null ? reach : search(evaluator, instance);
  }

  /**
   * Whether each of two instances lies above the other; {@link #of} has been asked about the first.
   */
  synchronized boolean areOnOneCycle(int first, int second) {
    return cycles.getOrDefault(first, -1).equals(cycles.get(second));
  }

  private synchronized Reach search(Evaluator evaluator, int instance) {
    if (known[instance] == null) {
      new CycleSearch(evaluator).visit(instance);
    }
    return Objects.requireNonNull(known[instance]);
  }

  private @Nullable Reach climb(Evaluator evaluator, int instance, int depth) {
    if (depth > QUICK_DEPTH) {
      return null;
    }
    int parent = soleParent(evaluator, instance);
    Reach reach;
    if (parent >= 0) {
      reach = known[parent];
      reach = reach != null ? reach : climb(evaluator, parent, depth + 1);
    } else {
      Union union = new Union();
      reach = gather(evaluator, instance, union, depth) ? union.result() : null;
    }
    if (reach != null) {
      known[instance] = reach;
    }
    return reach;
  }

  /** The parent of an instance that has one use, which is no mark and raises no doubt; else -1. */
  private int soleParent(Evaluator evaluator, int instance) {
    int entry = users.start(instance);
    if (users.end(instance) != entry + 1 || population.mayLackUsers(instance)) {
      return -1;
    }
    int parent = links.parent(evaluator, users.user(entry), users.slot(entry));
    boolean plain =
        links.mark(evaluator, users.user(entry), users.slot(entry)) < 0 && !evaluator.doubtful;
    evaluator.doubtful = false;
    return plain ? parent : -1;
  }

  /**
   * Adds what lies above the instance to the union, and returns false if that is too deep. With a
   * negative depth it does not climb: an unknown parent is then on a cycle with the instance.
   */
  private boolean gather(Evaluator evaluator, int instance, Union union, int depth) {
    union.doubtful |= population.mayLackUsers(instance);
    for (int entry = users.start(instance), end = users.end(instance); entry < end; entry++) {
      int parent = links.parent(evaluator, users.user(entry), users.slot(entry));
      union.addMark(links.mark(evaluator, users.user(entry), users.slot(entry)));
      union.doubtful |= evaluator.doubtful;
      evaluator.doubtful = false;
      Reach above = parent < 0 ? NOTHING : known[parent];
      if (above == null && depth >= 0) {
        above = climb(evaluator, parent, depth + 1);
        if (above == null) {
          return false;
        }
      }
      union.add(above);
    }
    return true;
  }

  /** Most instances reach just what one parent reaches, and then share its object. */
  private final class Union {
    private Reach widest = NOTHING;
    private Reach last = NOTHING;
    private @Nullable IntList others;
    boolean doubtful;
    private boolean cyclic;

    void addMark(int mark) {
      if (mark >= 0) {
        others().add(mark);
      }
    }

    @SuppressWarnings("ReferenceEquality")
    void add(@Nullable Reach reach) {
      if (reach == null) {
        cyclic = true;
      } else if (reach != NOTHING && reach != widest && reach != last) {
        doubtful |= reach.doubtful();
        cyclic |= reach.cyclic();
        last = reach.marks().length > widest.marks().length ? widest : reach;
        widest = last == reach ? widest : reach;
        if (last.marks().length > 0) {
          others().addAll(last.marks());
        }
      }
    }

    Reach result() {
      int[] marks =
          others == null ? widest.marks() : IntList.union(widest.marks(), others.toSortedSet());
      if (marks.length == widest.marks().length
          && doubtful == widest.doubtful()
          && cyclic == widest.cyclic()) {
        return widest;
      }
      int place = Arrays.hashCode(marks) & (recent.length - 1);
      Reach reach = recent[place];
      if (reach == null
          || reach.doubtful() != doubtful
          || reach.cyclic() != cyclic
          || !Arrays.equals(reach.marks(), marks)) {
        Members members = new InstanceMembers(population, marks, marks.length);
        reach = new Reach(marks, Aggregate.of(Aggregate.Kind.SET, members), doubtful, cyclic);
        recent[place] = reach;
      }
      return reach;
    }

    private IntList others() {
      if (others == null) {
        others = new IntList();
      }
      return others;
    }
  }

  /** Tarjan's search: all instances on one cycle reach the same. */
  private final class CycleSearch {
    private final Evaluator evaluator;
    private final Map<Integer, Integer> numbers = new HashMap<>();
    private final IntList stack = new IntList();

    CycleSearch(Evaluator evaluator) {
      this.evaluator = evaluator;
    }

    /** Returns the lowest place on the stack that the instance leads back to. */
    int visit(int instance) {
      int own = stack.size();
      int lowest = own;
      numbers.put(instance, own);
      stack.add(instance);
      for (int entry = users.start(instance); entry < users.end(instance); entry++) {
        int parent = links.parent(evaluator, users.user(entry), users.slot(entry));
        evaluator.doubtful = false;
        Integer number = numbers.get(parent);
        if (number != null) {
          lowest = Math.min(lowest, number);
        } else if (parent >= 0 && known[parent] == null) {
          lowest = Math.min(lowest, visit(parent));
        }
      }
      if (lowest == own) {
        close(own);
      }
      return lowest;
    }

    private void close(int first) {
      Union union = new Union();
      for (int i = first; i < stack.size(); i++) {
        gather(evaluator, stack.get(i), union, -1);
      }
      Reach reach = union.result();
      int root = stack.get(first);
      while (stack.size() > first) {
        int member = stack.removeLast();
        if (reach.cyclic()) {
          cycles.put(member, root);
        }
        known[member] = reach;
        numbers.remove(member);
      }
    }
  }
}
