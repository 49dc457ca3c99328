package org.stepcheck.advice;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.stepcheck.finding.Category;

class AdviceTest {
  private static final Path TABLES = Path.of("src/main/resources/org/stepcheck/advice");

  @Test
  void everyRowOfEveryTableCanBeFound() throws IOException {
    assertThat(keys("codes")).containsExactlyInAnyOrderElementsOf(CodeAdvice.codes());
    assertThat(keys("rules")).containsExactlyInAnyOrderElementsOf(RuleAdvice.rules());
  }

  @Test
  void everyCodeHasACategoryAndAnExplanation() {
    List<String> categories = Arrays.stream(Category.values()).map(Category::label).toList();
    for (String code : CodeAdvice.codes()) {
      CodeAdvice advice = CodeAdvice.find(code).orElseThrow();
      assertThat(advice.category()).as(code).isIn(categories);
      assertThat(advice.explanation()).as(code).isNotBlank();
    }
  }

  @Test
  void anEditionThatRelabelsARuleGetsTheWordsOfTheRuleItMeans() {
    String ninth = RuleAdvice.find("advanced_face.wr9").orElseThrow().problem();

    assertThat(RuleAdvice.find("advanced_face.wr8", "ap242e4").orElseThrow().problem())
        .isEqualTo(ninth);
    assertThat(RuleAdvice.find("advanced_face.wr9", "ap242e3").orElseThrow().problem())
        .isEqualTo(ninth);
    assertThat(RuleAdvice.find("draughting_model.wr2", "ap214e1")).isEmpty();
  }

  @Test
  void whatAnEngineerIsToldNamesNothingInsideTheFile() {
    for (String rule : RuleAdvice.rules()) {
      assertThat(RuleAdvice.find(rule).orElseThrow().fix())
          .as(rule)
          .isNotBlank()
          .doesNotStartWith("@")
          .doesNotContainPattern("[A-Za-z]_[A-Za-z]|\\.[TF]\\.");
    }
  }

  @Test
  void aProblemQuotesAttributes() {
    RuleAdvice advice = new RuleAdvice("a.wr1", "{low} is above {high} {", "", "", "");
    assertThat(advice.problem(name -> "{" + name.length() + "}")).isEqualTo("{3} is above {4} {");
  }

  private static List<String> keys(String folder) throws IOException {
    List<String> keys = new ArrayList<>();
    for (File table : TABLES.resolve(folder).toFile().listFiles()) {
      List<String> rows = Files.readAllLines(table.toPath());
      for (String row : rows.subList(1, rows.size())) {
        assertThat(row.split("\t", -1)).as(row).hasSizeBetween(4, 5);
        keys.add(row.substring(0, row.indexOf('\t')));
      }
    }
    return keys;
  }
}
