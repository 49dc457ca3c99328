package org.stepcheck.cli;

import java.io.IOException;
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
  private ClassListRun() {}

  /**
   * The arguments are the folder that has settings.toml and then more samples. It writes
   * report.json.
   */
  public static void main(String[] arguments) throws IOException, ClassNotFoundException {
    String settings = Path.of(arguments[0], "settings.toml").toString();
    run(arguments, "--config", settings, "--report", "json=report.json");
    run(arguments, "--no-config", "--verbose");
    run(arguments, "info", "--no-config");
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

  private static void run(String[] samples, String... options) {
    List<String> words = new ArrayList<>(List.of(options));
    words.addAll(List.of(samples));
    Main.run(Terminal.system(), words.toArray(new String[0]));
  }
}
