package org.stepcheck.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.stepcheck.StepCheck;
import org.stepcheck.advice.CodeAdvice;
import org.stepcheck.advice.RuleAdvice;

class RulesPageTest {
  private static final Pattern PACK_RULE =
      Pattern.compile("\\b(" + String.join("|", StepCheck.PACKS) + ")\\.[a-z_]+\\b");

  @Test
  void thePageIsCurrent() throws IOException {
    GeneratedFile.assertCurrent(RulesPageTest.class, "docs/rules.md", RulesPage.text());
  }

  @Test
  void thePageHasEveryRuleAndCodeOnce() {
    List<String> listed =
        RulesPage.text()
            .lines()
            .filter(line -> line.startsWith("| `"))
            .map(line -> line.substring(3, line.indexOf('`', 3)))
            .toList();

    assertThat(listed)
        .containsExactlyInAnyOrderElementsOf(
            Stream.concat(RuleAdvice.rules().stream(), CodeAdvice.codes().stream()).toList());
  }

  /** TestdataTest holds the expected findings to the product, so this holds the page to it. */
  @Test
  void thePackRulesOfThePageAreThoseThatTheTestFilesBreak() throws IOException {
    assertThat(packRules()).containsExactlyInAnyOrderElementsOf(brokenIn(lines -> true));
  }

  @Test
  void someTestFileAssertsTheWordsOfEachPackRule() throws IOException {
    assertThat(packRules()).isSubsetOf(brokenIn(lines -> lines.contains("messages: yes")));
  }

  private static List<String> packRules() {
    return RuleAdvice.rules().stream().filter(PACK_RULE.asMatchPredicate()).toList();
  }

  private static Set<String> brokenIn(Predicate<List<String>> chosen) throws IOException {
    Set<String> broken = new TreeSet<>();
    try (Stream<Path> files = Files.walk(Path.of("testdata"))) {
      for (Path file : files.filter(path -> path.toString().endsWith(".expected")).toList()) {
        List<String> lines = Files.readAllLines(file);
        lines.stream()
            .filter(line -> !line.startsWith(" ") && chosen.test(lines))
            .map(line -> line.split(" ", -1))
            .filter(words -> words.length > 2 && PACK_RULE.matcher(words[2]).matches())
            .forEach(words -> broken.add(words[2]));
      }
    }
    return broken;
  }
}
