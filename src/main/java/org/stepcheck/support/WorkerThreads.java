package org.stepcheck.support;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;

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

  private WorkerThreads() {}

  /** Runs tasks 0 to {@code count - 1}, started in order, and rethrows the first failure. */
  public static void run(int jobs, int count, Task task) {
    AtomicInteger next = new AtomicInteger();
    AtomicReference<Throwable> failure = new AtomicReference<>();
    List<Thread> threads = new ArrayList<>();
    for (int number = Math.min(jobs, count) - 1; number >= 0; number--) {
      int worker = number;
      Runnable loop =
          () -> {
            try {
              for (int i = next.getAndIncrement();
                  i < count && failure.get() == null;
                  i = next.getAndIncrement()) {
                task.run(worker, i);
              }
            } catch (RuntimeException | Error e) {
              failure.compareAndSet(null, e);
            }
          };
      // A caller that has such a stack itself takes part, which saves starting a thread.
      if (worker == 0 && Thread.currentThread() instanceof Worker) {
        loop.run();
      } else {
        Thread thread = new Worker(loop, worker);
        thread.start();
        threads.add(thread);
      }
    }
    joinAll(threads);
    if (failure.get() instanceof RuntimeException e) {
      throw e;
    }
    if (failure.get() instanceof Error e) {
      throw e;
    }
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
