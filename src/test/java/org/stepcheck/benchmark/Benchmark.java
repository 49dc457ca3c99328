package org.stepcheck.benchmark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Times the launcher on generated files; docs/performance.md says how to run it. */
public final class Benchmark {
  private static final int RUNS = 3;
  private static final int SMALL_FILES = 200;
  private static final int SMALL_FILE_PARTS = 3;
  private static final int GIGABYTE_PARTS = 144_000;
  private static final int OVER_2_GIB_PARTS = 310_000;

  private record Measurement(double seconds, long mebibytes, int status) {}

  private final List<String> command;
  private final Path folder;

  private Benchmark(List<String> command, Path folder) {
    this.command = command;
    this.folder = folder;
  }

  /** The arguments are the launcher, the loads joined by commas, and options for the launcher. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of(arguments));
    String loads = command.remove(1);
    Path folder = Files.createTempDirectory("step-check-benchmark");
    Benchmark benchmark = new Benchmark(command, folder);
    try {
      for (String load : loads.split(",", 0)) {
        benchmark.run(load);
      }
    } finally {
      benchmark.clear();
      Files.delete(folder);
    }
  }

  private void run(String name) throws IOException, InterruptedException {
    switch (name) {
      case "files" -> {
        for (int i = 0; i < SMALL_FILES; i++) {
          Load.ASSEMBLY.write(folder.resolve(i + ".stp"), SMALL_FILE_PARTS);
        }
        report(SMALL_FILES + " files", RUNS);
      }
      case "gigabyte" -> measure(Load.ASSEMBLY, GIGABYTE_PARTS, 1);
      case "over-2-gib" -> measure(Load.ASSEMBLY, OVER_2_GIB_PARTS, 1);
      case "diff-assembly" -> compare(RevisedLoad.ASSEMBLY);
      case "diff-solid" -> compare(RevisedLoad.SOLID);
      case "diff-curved" -> compare(RevisedLoad.CURVED);
      default -> {
        Load load = Load.valueOf(name.toUpperCase(Locale.ROOT).replace('-', '_'));
        Measurement tenth = measure(load, load.fullSize / 10, RUNS);
        Measurement full = measure(load, load.fullSize, RUNS);
        print(
            "%-16s ten times the input: %.1f times the time, %.1f times the memory",
            name, full.seconds() / tenth.seconds(), (double) full.mebibytes() / tenth.mebibytes());
      }
    }
  }

  /** Times a check of the old file beside the comparison, at a tenth of the size and in full. */
  private void compare(RevisedLoad load) throws IOException, InterruptedException {
    for (int size : new int[] {load.fullSize / 10, load.fullSize}) {
      Path old = load.write(folder.resolve("old.stp"), size, false);
      Path revised = load.write(folder.resolve("new.stp"), size, true);
      List<String> diff = new ArrayList<>(command);
      diff.add(1, "diff");
      Measurement check = median(command, RUNS, old);
      Measurement comparison = median(diff, RUNS, old, revised);
      print(
          "diff-%s %d: 2 x %.1f MB %7.2f s %6d MiB  exit %d, %.1f times a check of one (%.2f s)",
          load.name().toLowerCase(Locale.ROOT),
          size,
          clear() / 2e6,
          comparison.seconds(),
          comparison.mebibytes(),
          comparison.status(),
          comparison.seconds() / check.seconds(),
          check.seconds());
    }
  }

  private static Measurement median(List<String> start, int runs, Path... files)
      throws IOException, InterruptedException {
    List<String> words = new ArrayList<>(start);
    Stream.of(files).map(Path::toString).forEach(words::add);
    List<Measurement> all = new ArrayList<>();
    for (int i = 0; i < runs; i++) {
      all.add(time(words));
    }
    all.sort(Comparator.comparingDouble(Measurement::seconds));
    return all.get(runs / 2);
  }

  private Measurement measure(Load load, int size, int runs)
      throws IOException, InterruptedException {
    load.write(folder.resolve("model.stp"), size);
    return report(load.name().toLowerCase(Locale.ROOT).replace('_', '-') + " " + size, runs);
  }

  /** Checks the folder, prints the median run, and empties the folder. */
  private Measurement report(String title, int runs) throws IOException, InterruptedException {
    Measurement median = median(command, runs, folder);
    print(
        "%-16s %8.1f MB %7.2f s %6d MiB  exit %d",
        title, clear() / 1e6, median.seconds(), median.mebibytes(), median.status());
    return median;
  }

  private static Measurement time(List<String> words) throws IOException, InterruptedException {
    long start = System.nanoTime();
    Process process =
        new ProcessBuilder(words)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    long peak = 0;
    // The launcher is a shell script, and Java is the child that it waits for.
    Optional<ProcessHandle> java = Optional.empty();
    while (!process.waitFor(20, TimeUnit.MILLISECONDS)) {
      java = java.filter(ProcessHandle::isAlive).or(() -> process.children().findFirst());
      peak = Math.max(peak, java.map(Benchmark::peakKibibytes).orElse(0L));
    }
    return new Measurement((System.nanoTime() - start) / 1e9, peak / 1024, process.exitValue());
  }

  /** Zero where there is no /proc, or the process has just ended. */
  private static long peakKibibytes(ProcessHandle process) {
    try (Stream<String> lines =
        Files.lines(Path.of("/proc", Long.toString(process.pid()), "status"))) {
      return lines
          .filter(line -> line.startsWith("VmHWM:"))
          .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
          .sum();
    } catch (IOException | UncheckedIOException e) {
      return 0;
    }
  }

  /** Returns how many bytes the files had. */
  private long clear() throws IOException {
    long bytes = 0;
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.toList()) {
        bytes += Files.size(file);
        Files.delete(file);
      }
    }
    return bytes;
  }

  private static void print(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }
}
