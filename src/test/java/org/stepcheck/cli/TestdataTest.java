package org.stepcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.stepcheck.Input;
import org.stepcheck.InputFinder;
import org.stepcheck.advice.CodeAdvice;

/**
 * Checks each STEP file under testdata against the .expected file beside it. With {@code
 * -Dtestdata.write=REGEX}, those of the matching paths are written first.
 */
class TestdataTest {
  private static final String OPTIONS = "options:";
  private static final String MESSAGES = "messages: yes";
  private static final Map<String, Integer> EXIT =
      Map.of("passed", 0, "failed", 1, "not-checked", 2);

  @TestFactory
  Stream<DynamicTest> everyFileGivesItsExpectedFindings() {
    String folder = System.getProperty("testdata.only", "testdata");
    return files()
        .filter(file -> file.startsWith(folder))
        .map(file -> dynamicTest(file.toString(), () -> check(file)));
  }

  @Test
  void everyExpectationHasItsFile() throws IOException {
    List<Path> wanted = files().map(TestdataTest::expectedOf).toList();
    try (Stream<Path> all = Files.walk(Path.of("testdata"))) {
      assertThat(all.filter(path -> path.toString().endsWith(".expected"))).isSubsetOf(wanted);
    }
  }

  private static Stream<Path> files() {
    return InputFinder.find("testdata", path -> false).stream()
        .map(Input::path)
        .map(path -> path.orElseThrow());
  }

  private static Path expectedOf(Path file) {
    String name = file.getFileName().toString();
    return file.resolveSibling(name.replaceFirst("\\.[^.]+(\\.gz)?$", ".expected"));
  }

  private static void check(Path file) throws IOException {
    Path expected = expectedOf(file);
    List<String> before = Files.exists(expected) ? Files.readAllLines(expected) : List.of();
    List<String> actual = new ArrayList<>();
    before.stream().filter(it -> it.startsWith(OPTIONS)).forEach(actual::add);
    Run run = Run.of(arguments(file, actual).toArray());
    assertThat(run.err()).as(file.toString()).isEmpty();
    String status = run.file().path("status").asText();
    boolean withMessages = before.contains(MESSAGES);
    if (withMessages) {
      actual.add(MESSAGES);
    }
    actual.add("status: " + status);
    for (JsonNode finding : run.file().path("findings")) {
      actual.add(line(finding));
      if (withMessages) {
        actual.add("  " + finding.path("message").asText());
      }
    }
    String write = System.getProperty("testdata.write");
    if (write != null && Pattern.compile(write).matcher(file.toString()).find()) {
      Files.writeString(expected, String.join("\n", actual) + "\n");
    }
    assertThat(actual).as(file.toString()).isEqualTo(Files.readAllLines(expected));
    assertThat(run.status()).as(file.toString()).isEqualTo(EXIT.get(status));
    assertThat(run.file().findValuesAsText("code")).isSubsetOf(CodeAdvice.codes());
  }

  /** A word that names something beside the file is a path. */
  private static List<Object> arguments(Path file, List<String> optionLines) {
    List<Object> arguments = new ArrayList<>(List.of("--no-config", "--format", "json"));
    for (String line : optionLines) {
      for (String word : line.substring(OPTIONS.length()).strip().split(" +", -1)) {
        boolean path = !word.contains("*") && Files.exists(file.resolveSibling(word));
        arguments.add(path ? file.resolveSibling(word) : word);
      }
    }
    arguments.add(file);
    return arguments;
  }

  private static String line(JsonNode finding) {
    return String.join(
        " ",
        finding.path("severity").asText(),
        finding.path("code").asText(),
        finding.path("rule").asText("-"),
        finding.has("instance") ? "#" + finding.get("instance") : "-",
        finding.has("line") ? finding.get("line") + ":" + finding.get("column") : "-");
  }
}
