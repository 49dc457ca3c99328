package org.stepcheck.policy;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.stepcheck.CheckedFile;
import org.stepcheck.Status;
import org.stepcheck.StepCheck;
import org.stepcheck.finding.Finding;
import org.stepcheck.finding.Note;
import org.stepcheck.geometry.Vector;
import org.stepcheck.info.Figures;
import org.stepcheck.info.ProductInfo;

/**
 * Shows that OpenCASCADE builds what {@code info} describes from each tolerated form, and that it
 * does not from each exception. {@code -Dimporter=PROGRAM} names src/test/cpp/importer.cpp, built.
 */
@EnabledIfSystemProperty(named = "importer", matches = ".+")
class ImporterTest {
  private static final StepCheck CHECK = StepCheck.builder().builtInOnly(true).build();
  private static final Path PIN = Path.of("testdata/harmless/trimmed-edge-curves-ok.stp");

  /** The share by which volumes and centroids may differ. */
  private static final double SHARE = 0.01;

  /** All the solids of a file together. */
  private record Solids(double volume, Vector centroid) {
    boolean isLike(Solids other) {
      return volume > 0
          && Math.abs(volume - other.volume) <= SHARE * volume
          && centroid.distance(other.centroid) <= SHARE * Math.cbrt(volume);
    }
  }

  /** The harmless forms, and whatever else is tolerated in a test file that has a solid. */
  static Stream<Path> tolerated() {
    return Stream.concat(
        HarmlessFormsTest.harmless(),
        Stream.of("solid", "shape-content", "areas")
            .flatMap(Testdata::in)
            .filter(file -> isTolerated(CHECK.check(file))));
  }

  @ParameterizedTest
  @MethodSource("tolerated")
  void aToleratedFormArrivesAsDescribed(Path file) throws IOException {
    assertThat(imported(file)).matches(described(file)::isLike, "like " + described(file));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          raw-utf8            | 'dowel pin'          | 'Träger'
          bare-backslash      | 'dowel pin'          | 'D:\\jobs'
          lower-case-hex      | 'dowel pin'          | '\\X2\\00e9\\X0\\'
          surrogate-pair      | 'dowel pin'          | '\\X2\\D83DDD29\\X0\\'
          real-without-digit  | (0.,0.,10.)          | (.0,0.,10.)
          unsorted-parts      | LENGTH_UNIT()NAMED_UNIT(*) | NAMED_UNIT(*)LENGTH_UNIT()
          trailing-content    | END-ISO-10303-21;    | END-ISO-10303-21; saved
          schema-name         | 'AUTOMOTIVE_DESIGN   | 'automotive_design
          schema-assumed      | AUTOMOTIVE_DESIGN { 1 0 10303 214 1 1 1 1 } | ISO-10303-042
          integer-for-real    | (0.,0.,10.)          | (0,0,10)
          real-for-integer    | CONTEXT(3)           | CONTEXT(3.)
          value-for-derived   | #44=ORIENTED_EDGE('',*,* | #44=ORIENTED_EDGE('',#39,#39
          implied-type        | PARAMETER_VALUE(10.) | 10.
          unset-label         | =CIRCLE(''           | =CIRCLE($
          """)
  void aToleratedSpellingArrivesAsDescribed(
      String code, String usual, String written, @TempDir Path folder) throws IOException {
    Path file = folder.resolve(code + ".stp");
    Files.writeString(file, Files.readString(PIN).replace(usual, written));
    CheckedFile checked = CHECK.check(file);

    assertThat(checked.status()).isEqualTo(Status.PASSED);
    assertThat(checked.findings()).extracting(Finding::code).contains(code);
    aToleratedFormArrivesAsDescribed(file);
  }

  @ParameterizedTest
  @MethodSource("org.stepcheck.policy.HarmlessFormsTest#exceptions")
  void anExceptionArrivesOtherwise(String rule) throws IOException {
    Path file = Path.of("testdata/exceptions", rule + ".stp");

    assertThat(imported(file).isLike(described(file))).isFalse();
  }

  private static boolean isTolerated(CheckedFile file) {
    return file.status() == Status.PASSED
        && !file.model().instancesOf("manifold_solid_brep").isEmpty()
        && file.findings().stream().anyMatch(finding -> finding.hasNote(Note.TOLERATED));
  }

  private static Solids described(Path file) {
    double volume = 0;
    Vector moment = Vector.ZERO;
    for (ProductInfo root : CHECK.describe(file).roots()) {
      Double own = root.figures().volume();
      Figures.Point at = root.figures().centroid();
      if (own != null && at != null) {
        volume += own;
        moment = moment.plus(new Vector(at.x(), at.y(), at.z()).times(own));
      }
    }
    return new Solids(volume, moment.times(1 / volume));
  }

  /** Has no volume unless every solid is valid. */
  private static Solids imported(Path file) throws IOException {
    Process importer = new ProcessBuilder(System.getProperty("importer")).start();
    try (OutputStream paths = importer.getOutputStream()) {
      paths.write((file + "\n").getBytes(StandardCharsets.UTF_8));
    }
    String output = new String(importer.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    List<String> cells =
        List.of(output.substring(output.indexOf('\t') + 1).strip().split("\t", -1));
    assertThat(cells.get(0)).isIn("valid", "invalid", "empty", "unread", "died");
    if (!cells.get(0).equals("valid")) {
      return new Solids(0, Vector.ZERO);
    }
    double[] numbers = cells.stream().skip(2).mapToDouble(Double::parseDouble).toArray();
    return new Solids(numbers[0], Vector.at(new double[] {numbers[1], numbers[2], numbers[3]}, 0));
  }
}
