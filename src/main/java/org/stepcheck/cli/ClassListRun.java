package org.stepcheck.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.stepcheck.cli.io.Terminal;

/**
 * The run from which the launcher learns which classes to put in its class-data archive. It runs
 * the usual commands on sample files, and then loads those of step-check's classes that are left.
 */
public final class ClassListRun {
  private static final List<String> SAMPLES =
      List.of(
          "html/pulley-unit.stp",
          "pmi/dimension-tolerances.stp",
          "pmi/annotations.stp",
          "properties/assembly-ok.stp");

  private ClassListRun() {}

  /** The argument is the checkout or the unpacked archive. Reports go to the working folder. */
  public static void main(String[] arguments) throws IOException, ClassNotFoundException {
    Path root = Path.of(arguments[0]);
    boolean unpacked = Files.isDirectory(root.resolve("lib/warm-up"));
    Path warmUp = root.resolve(unpacked ? "lib/warm-up" : "src/dist/warm-up");
    Path samples = root.resolve(unpacked ? "lib/samples" : "testdata");
    List<Path> all = new ArrayList<>(List.of(warmUp));
    SAMPLES.forEach(sample -> all.add(samples.resolve(sample)));
    List<Path> revisions =
        List.of(samples.resolve("info/block.stp"), warmUp.resolve("block-revised.stp"));

    String settings = warmUp.resolve("settings.toml").toString();
    run(all, "--config", settings, "--report", "json=report.json");
    run(all, "--no-config", "--verbose");
    run(all, "info", "--no-config");
    run(revisions, "--no-config", "--report", "html=report.html");
    run(revisions, "diff", "--no-config");
    run(all.subList(2, 4), "diff", "--no-config", "--format", "json");
    loadTheRest();
  }

  private static void loadTheRest() throws IOException, ClassNotFoundException {
    try (ZipFile jar = new ZipFile(System.getProperty("java.class.path"))) {
      for (ZipEntry entry : Collections.list(jar.entries())) {
        String name = entry.getName();
        if (name.startsWith("org/stepcheck/") && name.endsWith(".class")) {
          String binaryName = name.substring(0, name.lastIndexOf('.')).replace('/', '.');
          Class.forName(binaryName, false, ClassListRun.class.getClassLoader());
        }
      }
    }
  }

  private static void run(List<Path> samples, String... options) {
    List<String> words = new ArrayList<>(List.of(options));
    samples.forEach(sample -> words.add(sample.toString()));
    Main.run(Terminal.system(), words.toArray(new String[0]));
  }
}
