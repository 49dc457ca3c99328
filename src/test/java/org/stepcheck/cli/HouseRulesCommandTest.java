package org.stepcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What testdata/house-rules cannot show: wording, faults and the configuration. */
class HouseRulesCommandTest {
  private static final Path PRODUCTS = Path.of("testdata/house-rules/part-numbers.stp");
  private static final Path PART_NUMBERS = Path.of("docs/examples/part-numbers.exp");

  @TempDir Path folder;

  private Run check(String rules) throws IOException {
    Path file = Files.writeString(folder.resolve("house.exp"), rules);
    return Run.of("--no-config", "--format", "json", "--rules", file, PRODUCTS);
  }

  private static List<String> findings(Run run) {
    return run.file().path("findings").valueStream().map(HouseRulesCommandTest::line).toList();
  }

  private static String line(JsonNode finding) {
    return finding.path("severity").asText() + " " + finding.path("message").asText();
  }

  @Test
  void aReportHasTheMessageTheReasonAndTheHelp() {
    Run run = Run.of("--no-config", "--rules", PART_NUMBERS, PRODUCTS);
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out())
        .contains(
            ":11:1: error: #4 PRODUCT: the part number is not two capital letters",
            "[part_numbers.pattern]",
            "p.id = 'br-10442'",
            "help: number the part like BR-10442");
  }

  @Test
  void theRemarkOfAClauseWinsOverThatOfItsRuleAndReachesNoOther() throws IOException {
    Run run =
        check(
            """
            (* Warning: outer *)
            RULE first FOR (product);
            WHERE
              a : FALSE;
              -- note: above b
              b : FALSE;
              c : FALSE (* error: inside c *);
              d : FALSE; -- note: after d
              e : FALSE;
              f : FALSE; -- note: after f
            END_RULE; -- note: stray
            RULE second FOR (product);
            WHERE
              a : FALSE;
              -- warning:
              b : FALSE;
            END_RULE;
            """);
    assertThat(findings(run))
        .containsExactly(
            "warning outer",
            "note above b",
            "error inside c",
            "note after d",
            "warning outer",
            "note after f",
            "error the file breaks the rule second.a",
            "warning the file breaks the rule second.b");
  }

  @ParameterizedTest
  @ValueSource(strings = {"product", "PRODUCT", "AUTOMOTIVE_DESIGN.PRODUCT", "anything.Product"})
  void aTypeNameTakesAnyPrefixAndCase(String name) throws IOException {
    String rule = "RULE r FOR (product); WHERE NOT ('%s' IN TYPEOF(product[1])); END_RULE;";
    assertThat(findings(check(rule.formatted(name))))
        .containsExactly("error the file breaks the rule r.wr1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          RULE r FOR (product); WHERE 1 + ; END_RULE;      | house.exp:2:33:
          RULE r FOR (prodcut); WHERE TRUE; END_RULE;      | house.exp:2:13:
          RULE r FOR (product); WHERE f(1); END_RULE;      | house.exp:2:29:
          RULE r FOR (product); WHERE TRUE;                | house.exp:2:
          ENTITY extra; END_ENTITY;                        | house.exp:2:
          (* never closed                                  | house.exp:2:1:
          these are no rules                               | house.exp:2:1:
          """)
  void aFaultHasItsLineAndColumn(String rules, String place) throws IOException {
    Run run = check("\n" + rules);
    assertThat(run.status()).isEqualTo(2);
    assertThat(findings(run)).singleElement().asString().contains(place);
  }

  @Test
  void aMissingFileIsAnError() {
    Run run = Run.of("--no-config", "--rules", folder.resolve("absent.exp"), PRODUCTS);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("absent.exp");
  }

  @Test
  void theConfigurationNamesRulesAndOverridesTheirSeverity() throws IOException {
    Files.copy(PART_NUMBERS, folder.resolve("numbers.exp"));
    Path configuration =
        Files.writeString(
            folder.resolve("step-check.toml"),
            "rules = ['numbers.exp']\n[severity]\n'part_numbers.pattern' = 'warning'\n");
    Run run = Run.of("--config", configuration, "--format", "json", PRODUCTS);
    assertThat(run.status()).isZero();
    assertThat(findings(run)).hasSize(3).allMatch(line -> line.startsWith("warning "));
  }
}
