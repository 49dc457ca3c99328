package org.stepcheck.policy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.stepcheck.CheckedFile;
import org.stepcheck.Status;
import org.stepcheck.StepCheck;
import org.stepcheck.finding.Finding;
import org.stepcheck.finding.Note;
import org.stepcheck.finding.Severity;
import org.stepcheck.policy.DefaultSeverities.HarmlessForm;

/**
 * Checks the twins in testdata/harmless from end to end. The description of NAME-ok.stp starts with
 * the rule or code that it breaks. Where "(published)" follows, only the published schemas report
 * that, and {@code -Dschemas=FOLDER} must name them.
 */
class HarmlessFormsTest {
  private static final String SCHEMAS = System.getProperty("schemas", "");
  private static final StepCheck BUILT_IN = StepCheck.builder().builtInOnly(true).build();

  static Stream<Path> harmless() {
    return Testdata.in("harmless").filter(file -> file.toString().endsWith("-ok.stp"));
  }

  static List<String> exceptions() {
    return DefaultSeverities.EXCEPTIONS.keys();
  }

  @ParameterizedTest
  @MethodSource("harmless")
  void aFormIsAWarningWithItsReasonAndAnErrorByTheLetter(Path file) {
    CheckedFile builtIn = BUILT_IN.check(file);
    assertThat(builtIn.status()).isEqualTo(Status.PASSED);
    boolean published = description(builtIn).contains("(published)");
    assumeTrue(!published || !SCHEMAS.isEmpty(), "needs the published schemas");

    CheckedFile lenient = checker(published, false).check(file);
    List<Finding> found = findings(lenient, subject(builtIn));
    assertThat(lenient.status()).isEqualTo(Status.PASSED);
    // Where a pack warns of the same fault, its finding is shown instead.
    Note restated = new Note("also", "breaks " + subject(builtIn));
    assertThat(lenient.findings())
        .anyMatch(finding -> found.contains(finding) || finding.notes().contains(restated));
    boolean erratum = found.stream().anyMatch(finding -> finding.hasNote(Note.ERRATUM));
    assertThat(found).allMatch(finding -> erratum || finding.hasNote(Note.TOLERATED));
    assertThat(findings(checker(published, true).check(file), subject(builtIn)))
        .isNotEmpty()
        .allMatch(finding -> (finding.severity() == Severity.WARNING) == erratum);
  }

  @ParameterizedTest
  @MethodSource("harmless")
  void itsTwinFails(Path file) {
    Path twin = Path.of(file.toString().replace("-ok.stp", "-bad.stp"));

    assertThat(BUILT_IN.check(twin).status()).isEqualTo(Status.FAILED);
  }

  @Test
  void everyRowOfTheTableHasItsTwins() {
    List<String> tested = harmless().map(file -> subject(BUILT_IN.check(file))).toList();
    List<String> reasons =
        DefaultSeverities.HARMLESS.stream()
            .filter(form -> tested.contains(form.rule()))
            .map(HarmlessForm::reason)
            .toList();

    assertThat(DefaultSeverities.HARMLESS).allMatch(form -> reasons.contains(form.reason()));
  }

  @ParameterizedTest
  @MethodSource("exceptions")
  void anExceptionAloneFailsAFile(String rule) {
    CheckedFile checked = BUILT_IN.check(Path.of("testdata/exceptions", rule + ".stp"));

    assertThat(checked.findings())
        .filteredOn(finding -> finding.severity() == Severity.ERROR)
        .extracting(Finding::key)
        .containsOnly(rule);
  }

  @ParameterizedTest
  @CsvSource({
    "solid, several-outer-bounds",
    "solid, no-uncertainty",
    "assembly, shared-context",
    "assembly, repeated-version"
  })
  void aPackThatIsOffConfirmsNothing(String pack, String form) {
    StepCheck without = StepCheck.builder().builtInOnly(true).noPack(pack).build();

    assertThat(without.check(Path.of("testdata/harmless", form + "-ok.stp")).status())
        .isEqualTo(Status.FAILED);
  }

  @Test
  void anErratumHoldsOnlyForTheInstanceThatTheDefectStrikes() {
    assumeTrue(!SCHEMAS.isEmpty(), "needs the published schemas");
    String rule = "compound_features_of_equal_type.wr1";
    Path folder = Path.of("src/test/resources/org/stepcheck/policy");
    StepCheck strict = checker(true, true);

    assertThat(findings(strict.check(folder.resolve("no-feature-ordering-ok.stp")), rule))
        .singleElement()
        .matches(finding -> finding.hasNote(Note.ERRATUM));
    assertThat(findings(strict.check(folder.resolve("no-feature-ordering-bad.stp")), rule))
        .singleElement()
        .matches(finding -> finding.severity() == Severity.ERROR);
  }

  private static StepCheck checker(boolean published, boolean strict) {
    StepCheck.Builder builder = StepCheck.builder().policy(Policy.builder().strict(strict).build());
    return (published ? builder.schemaPath(Path.of(SCHEMAS)) : builder.builtInOnly(true)).build();
  }

  private static List<Finding> findings(CheckedFile file, String key) {
    return file.findings().stream().filter(finding -> finding.key().equals(key)).toList();
  }

  private static String subject(CheckedFile file) {
    return description(file).split("[: ]", -1)[0];
  }

  private static String description(CheckedFile file) {
    return file.header().orElseThrow().descriptions().get(0);
  }
}
