package org.stepcheck.cli.command;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.stepcheck.Input;
import org.stepcheck.InputFinder;
import org.stepcheck.cli.io.Terminal;

/**
 * The old or the new side of a comparison.
 *
 * @param name what the report calls it
 * @param inputs none on the side where an added or deleted file does not exist
 */
record DiffSide(String name, List<Input> inputs) {

  static DiffSide absent(String name) {
    return new DiffSide(name, List.of());
  }

  /** A file that git hands over. An empty one is a failed export, not a deleted file. */
  static DiffSide of(String name, Path file) {
    return isNullDevice(file) ? absent(name) : new DiffSide(name, List.of(Input.of(name, file)));
  }

  /** A path of the command line: a file, an archive, a folder, or - for standard input. */
  static DiffSide of(String given, Terminal terminal) {
    if (given.equals("-")) {
      return new DiffSide(given, List.of(Input.of(given, terminal.in())));
    }
    DiffSide side = new DiffSide(given, InputFinder.find(given, path -> false));
    List<Path> paths = side.paths();
    return paths.size() == 1 && isNothing(paths.get(0)) ? absent(given) : side;
  }

  /** The files on disk. */
  List<Path> paths() {
    List<Path> paths = new ArrayList<>();
    inputs.forEach(input -> input.path().ifPresent(paths::add));
    return paths;
  }

  private static boolean isNullDevice(Path file) {
    String name = file.toString().replace('\\', '/');
    return name.equals("/dev/null") || (name.equalsIgnoreCase("nul") && !Files.isRegularFile(file));
  }

  /** Some tools stand an empty file for one that is not there. */
  private static boolean isNothing(Path file) {
    try {
      return isNullDevice(file) || (Files.isRegularFile(file) && Files.size(file) == 0);
    } catch (IOException e) {
      return false;
    }
  }
}
