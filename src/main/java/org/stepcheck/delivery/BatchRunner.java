package org.stepcheck.delivery;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import org.stepcheck.CheckedFile;
import org.stepcheck.Input;
import org.stepcheck.check.CheckSettings;
import org.stepcheck.check.FailureMessages;
import org.stepcheck.finding.Finding;

/**
 * Checks small files side by side and large ones alone, and hands the results on in order. A file
 * that fits in memory alone is never reported as too large because of its neighbours.
 */
public final class BatchRunner {
  /** A larger file is checked alone, because it uses all threads and much memory. */
  private static final long SMALL_BYTES = 2L << 20;

  /** Results wait for those before them, so this bounds how many files are held at once. */
  private static final int PENDING_PER_JOB = 4;

  /** Kept for the schemas and the reports. With no more heap than this, files go one by one. */
  private static final long RESERVED_HEAP = 64L << 20;

  /** A generous guess at the heap that a check needs for each byte of its file. */
  private static final int HEAP_PER_BYTE = 50;

  /**
   * A file that is being checked in the background. The result is empty for an archive of several
   * files, which is checked when its turn comes.
   */
  private record Pending(Input input, long bytes, CompletableFuture<Optional<CheckedFile>> result) {
    boolean ranOutOfMemory() {
      return result.handle((file, failure) -> failure != null || wasDropped(file)).join();
    }

    /** The pipeline lets go of a file's content when memory runs out. */
    private static boolean wasDropped(Optional<CheckedFile> file) {
      if (file.isPresent() && file.get().content().isEmpty()) {
        for (Finding finding : file.get().findings()) {
          if (finding.code().equals(FailureMessages.LIMIT_EXCEEDED)) {
            return true;
          }
        }
      }
      return false;
    }
  }

  private final CheckSettings settings;
  private final int jobs;
  private final DeliveryCheck sequential;
  private final Consumer<CheckedFile> results;
  private final Deque<Pending> pending = new ArrayDeque<>();

  /** How large the pending files may be in all. */
  private long room = (Runtime.getRuntime().maxMemory() - RESERVED_HEAP) / HEAP_PER_BYTE;

  private long pendingBytes;

  public BatchRunner(CheckSettings settings, Consumer<CheckedFile> results) {
    this.settings = settings;
    this.jobs = settings.reading().jobs();
    this.sequential = new DeliveryCheck(settings, jobs);
    this.results = results;
  }

  public void run(List<Input> inputs) {
    // When references are followed, an earlier input may already have led to a later one.
    if (inputs.size() == 1 || jobs == 1 || settings.follow()) {
      checkOneByOne(inputs);
      return;
    }
    ExecutorService pool = Executors.newFixedThreadPool(jobs);
    try {
      for (Input input : inputs) {
        long bytes = input.path().map(BatchRunner::sizeOf).orElse(Long.MAX_VALUE);
        while (!pending.isEmpty() && !hasRoomFor(bytes)) {
          deliverNext();
        }
        if (hasRoomFor(bytes)) {
          start(input, bytes, pool);
        } else {
          sequential.checkAll(input, results);
        }
        while (!pending.isEmpty() && pending.element().result.isDone()) {
          deliverNext();
        }
      }
      while (!pending.isEmpty()) {
        deliverNext();
      }
    } finally {
      pool.shutdownNow();
    }
  }

  private void checkOneByOne(List<Input> inputs) {
    for (Input input : inputs) {
      sequential.checkAll(input, results);
    }
  }

  private boolean hasRoomFor(long bytes) {
    return bytes <= SMALL_BYTES
        && pendingBytes + bytes < room
        && pending.size() <= jobs * PENDING_PER_JOB;
  }

  private void start(Input input, long bytes, ExecutorService pool) {
    DeliveryCheck parallel = new DeliveryCheck(settings, 1);
    pendingBytes += bytes;
    pending.add(
        new Pending(
            input,
            bytes,
            CompletableFuture.supplyAsync(() -> parallel.checkUnlessSeveral(input), pool)));
  }

  private void deliverNext() {
    if (pending.element().ranOutOfMemory()) {
      // The guess was wrong, as it is for a tightly packed file, so it is not trusted again.
      room = 0;
      checkOneByOne(abandonPending());
    } else if (pending.element().result.join().isEmpty()) {
      // The files in an archive may be of any size, so nothing else is held meanwhile.
      checkOneByOne(abandonPending());
    } else {
      results.accept(takeNext().result.join().orElseThrow());
    }
  }

  private Pending takeNext() {
    pendingBytes -= pending.element().bytes;
    return pending.remove();
  }

  /** Waits for the pending checks to end, and frees their memory. */
  private List<Input> abandonPending() {
    List<Input> inputs = new ArrayList<>();
    while (!pending.isEmpty()) {
      Pending next = takeNext();
      inputs.add(next.result.handle((file, failure) -> next.input).join());
    }
    return inputs;
  }

  private static long sizeOf(Path path) {
    try {
      BasicFileAttributes file = Files.readAttributes(path, BasicFileAttributes.class);
      return file.isRegularFile() ? file.size() : Long.MAX_VALUE;
    } catch (IOException e) {
      return 0;
    }
  }
}
