package org.stepcheck.rule.engine;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Queue;
import org.jspecify.annotations.Nullable;
import org.stepcheck.rule.Rule;
import org.stepcheck.rule.RuleWork;
import org.stepcheck.rule.RuleWork.Task;

/**
 * Hands out the work of rules to threads. Work on the whole file goes in rounds: what one round
 * schedules makes up the next. Work on a stretch of the file waits for no round, and fills the time
 * in which a thread would wait for one to end. Thread-safe.
 */
final class RuleSchedule {
  /** A task, and then what came of it. */
  static final class Job implements Comparable<Job> {
    final Rule rule;

    /** The jobs that it has scheduled, in their order. */
    final List<Job> next = new ArrayList<>(0);

    private final int place;
    private @Nullable Task task;
    @Nullable RuleWork result;

    Job(Task task) {
      this.task = task;
      rule = task.rule();
      place = task.place();
    }

    /** Lets go of the task, which may hold a whole body. */
    Task takeTask() {
      Task taken = Objects.requireNonNull(task);
      task = null;
      return taken;
    }

    /** Work on the same stretch runs together, while that is in the processor's cache. */
    @Override
    public int compareTo(Job other) {
      return Integer.compare(place, other.place);
    }
  }

  private final Queue<Job> onStretches = new PriorityQueue<>();
  private Deque<Job> thisRound = new ArrayDeque<>();
  private Deque<Job> nextRound = new ArrayDeque<>();
  private int round;
  private int runningOfRound;
  private int running;
  private int scheduled;
  private int done;
  private double share;
  private boolean stopped;

  synchronized Job add(Task task) {
    Job job = new Job(task);
    (job.place < 0 ? nextRound : onStretches).add(job);
    scheduled++;
    return job;
  }

  /** Waits for a job, which the caller must {@link #finish}. Null once there can be no more. */
  synchronized @Nullable Job take() {
    while (!stopped) {
      if (thisRound.isEmpty() && runningOfRound == 0 && !nextRound.isEmpty()) {
        Deque<Job> empty = thisRound;
        thisRound = nextRound;
        nextRound = empty;
        round++;
      }
      Job job = thisRound.isEmpty() ? onStretches.poll() : thisRound.poll();
      if (job != null) {
        running++;
        runningOfRound += job.place < 0 ? 1 : 0;
        return job;
      }
      if (running == 0) {
        break;
      }
      try {
        wait();
      } catch (InterruptedException e) {
        // Only a rule can have done that. Those at work will do the rest.
        break;
      }
    }
    return null;
  }

  /** Returns the share of all work that is done, which never falls. */
  synchronized double finish(Job job, RuleWork result) {
    job.result = result;
    for (Task task : result.later) {
      job.next.add(add(task));
    }
    result.later.clear();
    running--;
    runningOfRound -= job.place < 0 ? 1 : 0;
    done++;
    notifyAll();
    // The first round only plans, so until then the total is unknown.
    share = round > 1 ? Math.max(share, done / (double) scheduled) : 0;
    return share;
  }

  /** Sends all threads home, after one has failed. */
  synchronized void stop() {
    stopped = true;
    notifyAll();
  }
}
