package org.stepcheck.cli.options;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stepcheck.StepCheck;
import org.stepcheck.cli.io.UsageException;
import org.stepcheck.part21.read.ReadOptions;
import org.stepcheck.part21.read.ShortNames;
import org.stepcheck.support.IoErrors;
import picocli.CommandLine.Option;

/** The options that say how a file is read, and bound what it may cost. */
public final class ReadingFlags {
  @Option(names = "--follow", description = "Include the STEP files that an assembly refers to.")
  private boolean follow;

  @Option(
      names = "--short-names",
      paramLabel = "FILE",
      description = "A table of short entity names.")
  private @Nullable Path shortNames;

  @Option(
      names = {"-j", "--jobs"},
      paramLabel = "N",
      description = "Threads; one for each processor by default.")
  private int jobs = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--max-nesting",
      paramLabel = "N",
      description = "Depth of nested lists (${DEFAULT-VALUE}).")
  private int maxNesting = ReadOptions.DEFAULT_MAX_NESTING;

  @Option(
      names = "--max-token-length",
      paramLabel = "N",
      description = "Bytes in one string or number (${DEFAULT-VALUE}).")
  private int maxTokenLength = ReadOptions.DEFAULT_MAX_TOKEN_LENGTH;

  @Option(
      names = "--max-expansion",
      paramLabel = "N",
      description = "Unpacked over packed size of an archive (${DEFAULT-VALUE}).")
  private int maxExpansion = ReadOptions.DEFAULT_MAX_EXPANSION;

  public boolean follows() {
    return follow;
  }

  public void applyTo(StepCheck.Builder builder) {
    requirePositive("--jobs", jobs);
    requirePositive("--max-nesting", maxNesting);
    requirePositive("--max-token-length", maxTokenLength);
    requirePositive("--max-expansion", maxExpansion);
    builder
        .follow(follow)
        .jobs(jobs)
        .maxNesting(maxNesting)
        .maxTokenLength(maxTokenLength)
        .maxExpansion(maxExpansion);
    if (shortNames != null) {
      try {
        builder.shortNames(ShortNames.read(shortNames));
      } catch (IOException e) {
        throw new UsageException("cannot read " + shortNames + ": " + IoErrors.reason(e), e);
      }
    }
  }

  /** The files that these options have the run read. */
  public List<Path> files() {
    return shortNames == null ? List.of() : List.of(shortNames);
  }

  static void requirePositive(String option, long value) {
    if (value < 1) {
      throw new UsageException(option + " must be 1 or more");
    }
  }
}
