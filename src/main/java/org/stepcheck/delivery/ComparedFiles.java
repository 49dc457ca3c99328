package org.stepcheck.delivery;

import java.util.List;
import org.stepcheck.CheckedFile;
import org.stepcheck.compare.CompareOptions;
import org.stepcheck.compare.Comparison;
import org.stepcheck.support.Internal;
import org.stepcheck.support.WorkerThreads;

/** A comparison, with the files that it was made of, for a report that draws them. */
@Internal
public record ComparedFiles(Comparison comparison, Side before, Side after) {

  /**
   * The old or the new side.
   *
   * @param name the path as it was given
   * @param files all that were read and typed, each before those that it refers to. None on the
   *     side where an added or deleted file does not exist
   */
  public record Side(String name, List<CheckedFile> files) {}

  /** Compares on so many threads. No file makes it throw. */
  public static ComparedFiles of(Side before, Side after, CompareOptions options, int jobs) {
    Comparison[] result = new Comparison[1];
    // Assemblies and references nest deeper than an ordinary stack allows.
    WorkerThreads.run(
        1,
        1,
        (worker, task) -> result[0] = new DeliveryComparison(options, jobs).of(before, after));
    return new ComparedFiles(result[0], before, after);
  }
}
