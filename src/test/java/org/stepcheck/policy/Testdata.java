package org.stepcheck.policy;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.stepcheck.InputFinder;

/** Lists the project's test files. */
final class Testdata {
  private Testdata() {}

  /** The STEP files in a folder of testdata. */
  static Stream<Path> in(String folder) {
    return InputFinder.find("testdata/" + folder, path -> false).stream()
        .map(input -> input.path().orElseThrow());
  }
}
