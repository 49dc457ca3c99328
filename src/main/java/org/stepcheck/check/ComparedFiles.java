package org.stepcheck.check;

import java.util.List;
import org.stepcheck.CheckedFile;
import org.stepcheck.compare.CompareOptions;
import org.stepcheck.compare.Comparison;
import org.stepcheck.support.Internal;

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

  public static ComparedFiles of(Side before, Side after, CompareOptions options, int jobs) {
    Comparison comparison =
        new Comparison(
            version(before),
            version(after),
            options,
            List.of(),
            List.of("the files were read, but their models were not compared"));
    return new ComparedFiles(comparison, before, after);
  }

  private static Comparison.Version version(Side side) {
    return new Comparison.Version(side.name, !side.files.isEmpty(), null, null);
  }
}
