package org.stepcheck.support;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** Runs numbered tasks on several threads, for the stages that share out a file. */
public final class WorkerThreads {
  /**
   * Rules recurse as deep as the file's structure. Only the part of a stack that is used takes
   * memory.
   */
  private static final long STACK_BYTES = 512L << 20;

  /** One piece of work. Tasks with the same worker number never overlap. */
  public interface Task {
    void run(int worker, int task);
  }

  private static final class Worker extends Thread {
    Worker(Runnable loop, int number) {
      super(null, loop, "step-check-" + number, STACK_BYTES);
      setDaemon(true);
    }
  }

  private final int count;
  private final Task task;
  private final AtomicInteger next = new AtomicInteger();
  private volatile @Nullable Throwable failure;

  private WorkerThreads(int count, Task task) {
    this.count = count;
    this.task = task;
  }

  /** Runs tasks 0 to {@code count - 1}, started in order, and rethrows the first failure. */
  public static void run(int jobs, int count, Task task) {
    WorkerThreads run = new WorkerThreads(count, task);
    List<Thread> threads = new ArrayList<>();
    for (int number = Math.min(jobs, count) - 1; number >= 0; number--) {
      int worker = number;
      // A caller that has such a stack itself takes part, which saves starting a thread.
      if (worker == 0 && Thread.currentThread() instanceof Worker) {
        run.work(worker);
      } else {
        Thread thread = new Worker(() -> run.work(worker), worker);
        thread.start();
        threads.add(thread);
      }
    }
    joinAll(threads);
    if (run.failure instanceof RuntimeException e) {
      throw e;
    }
    if (run.failure instanceof Error e) {
      throw e;
    }
  }

  private void work(int worker) {
    try {
      for (int i = next.getAndIncrement();
          i < count && failure == null;
          i = next.getAndIncrement()) {
        task.run(worker, i);
      }
    } catch (RuntimeException | Error e) {
      fail(e);
    }
  }

  private synchronized void fail(Throwable cause) {
    failure = failure != null ? failure : cause;
  }

  private static void joinAll(List<Thread> threads) {
    boolean interrupted = false;
    for (Thread thread : threads) {
      while (thread.isAlive()) {
        try {
          thread.join();
        } catch (InterruptedException e) {
          interrupted = true;
        }
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
