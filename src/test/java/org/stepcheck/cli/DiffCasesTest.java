package org.stepcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs each .case file of testdata/diff. It names the old file, and the new one if that is another.
 * Lines {@code edit: A => B} replace text in the new file, and {@code edit both:} in both; the A
 * {@code END} adds instances. After an empty line come the exit status and the report. With {@code
 * -Dtestdata.write=REGEX}, those of the matching paths are written first.
 */
class DiffCasesTest {
  private static final String END = "ENDSEC;\nEND-ISO";

  @TempDir Path scratch;

  @TestFactory
  Stream<DynamicTest> everyCaseGivesItsReport() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("testdata/diff"))) {
      return files
          .filter(file -> file.toString().endsWith(".case"))
          .sorted()
          .map(file -> dynamicTest(file.toString(), () -> check(file)))
          .toList()
          .stream();
    }
  }

  private void check(Path file) throws IOException {
    String head = Files.readString(file).split("\n\n", -1)[0];
    Path folder = scratch.resolve(file.getFileName().toString());
    String old = values(head, "old").get(0);
    String current = values(head, "new").stream().findFirst().orElse(old);
    List<String> both = values(head, "edit both");
    List<Object> arguments = new ArrayList<>(List.of("diff", "--no-config"));
    values(head, "options").forEach(line -> arguments.addAll(List.of(line.split(" ", -1))));
    arguments.add(copy(file.resolveSibling(old), folder.resolve("old"), both));
    List<String> edits = Stream.concat(both.stream(), values(head, "edit").stream()).toList();
    arguments.add(copy(file.resolveSibling(current), folder.resolve("new"), edits));

    Run run = Run.of(arguments.toArray());
    String report =
        run.out().replace('\\', '/').replace(folder.toString().replace('\\', '/') + "/", "");
    String actual = head + "\n\nexit " + run.status() + "\n" + report;
    String write = System.getProperty("testdata.write");
    if (write != null && Pattern.compile(write).matcher(file.toString()).find()) {
      Files.writeString(file, actual);
    }
    assertThat(run.err()).isEmpty();
    assertThat(actual).isEqualTo(Files.readString(file));
  }

  private static List<String> values(String head, String key) {
    return head.lines()
        .filter(line -> line.startsWith(key + ": "))
        .map(line -> line.substring(key.length() + 2))
        .toList();
  }

  /** Copies the file's neighbours too, which it may refer to. */
  private static Path copy(Path source, Path folder, List<String> edits) throws IOException {
    Files.createDirectories(folder);
    try (Stream<Path> neighbours = Files.list(source.getParent())) {
      for (Path one : neighbours.filter(path -> path.toString().endsWith(".stp")).toList()) {
        Files.copy(one, folder.resolve(one.getFileName()));
      }
    }
    String text = Files.readString(source);
    for (String edit : edits) {
      String[] sides = edit.split(" => ?", 2);
      boolean adds = sides[0].equals("END");
      assertThat(text).as(edit).contains(adds ? END : sides[0]);
      text = adds ? text.replace(END, sides[1] + "\n" + END) : text.replace(sides[0], sides[1]);
    }
    return Files.writeString(folder.resolve(source.getFileName()), text);
  }
}
