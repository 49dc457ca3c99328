package org.stepcheck.eval;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stepcheck.eval.shortcut.Shortcuts;
import org.stepcheck.rule.RuleFixture;
import org.stepcheck.rule.RuleOptions;
import org.stepcheck.rule.engine.RuleEngine;
import org.stepcheck.rule.engine.RuleResults;
import org.stepcheck.typing.Population;

/** A rule is proved for a whole file only if evaluating it on each instance would find nothing. */
class RuleProverTest {
  private static final String PARTS =
      """
      #1=PIN('a',2,.ROUND.,.T.,#3,(#2),(1.,2.),$);
      #2=PIN('b',3,.ROUND.,.F.,#3,(#1,#2),(1.,2.),WIDTH(1.));
      #3=PLATE('',$,.FLAT.,.T.,#3,(#1),(1.,2.),$);
      """;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "'S.PLATE' IN TYPEOF(next)",
        "SIZEOF(QUERY(other <* others | NOT ('S.PIN' IN TYPEOF(other)))) = 0",
        "SIZEOF(['S.PIN', 'S.PLATE'] * TYPEOF(chosen)) = 1",
        "NOT EXISTS(size) OR (size >= 2)",
        "name <> 'c'",
        "others[1].name IN ['a', 'b']",
        "SIZEOF(numbers) = 2",
        "distinct(others) > 0",
        "SIZEOF(USEDIN(SELF, 'S.HOLDER.HELD')) = 0"
      })
  void provesWhatTheValuesInTheFileAllow(String rule) throws IOException {
    assertThat(isProved(program(rule, "FALSE"), PARTS)).isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "'S.PIN' IN TYPEOF(chosen)",
        "size > 2",
        "name <> 'b'",
        "EXISTS(others[2])",
        "NOT ('S.WIDTH' IN TYPEOF(more))",
        "EXISTS(last)",
        "EXISTS(no_such_function(SELF))"
      })
  void provesNothingThatAnInstanceBreaksOrThatCannotBeEvaluated(String rule) throws IOException {
    assertThat(isProved(program(rule, "FALSE"), PARTS)).isFalse();
  }

  @Test
  void aFaultyValueStopsOnlyTheProofsThatReadIt() throws IOException {
    String faulty = PARTS.replace("'a',2", "'a','two'");
    assertThat(isProved(program("size >= 2", "FALSE"), faulty)).isFalse();
    assertThat(isProved(program("name <> 'c'", "FALSE"), faulty)).isTrue();
  }

  @Property(tries = 400, seed = "242", shrinking = ShrinkingMode.OFF)
  @StatisticsReport(onFailureOnly = true)
  void proofsChangeNoFindingAndNoCount(@ForAll Random random) throws IOException {
    RandomRules any = new RandomRules(random);
    String where = any.condition("SELF", 3);
    String global = any.condition("subject", 2);
    String data = any.data();
    Program program = program(where, global);

    assertThat(run(program, data, true))
        .as("%s%n%s%n%s", where, global, data)
        .isEqualTo(run(program, data, false));
    Statistics.collect(isProved(program, data));
    Statistics.coverage(
        coverage -> {
          coverage.check(true).percentage(share -> share > 20);
          coverage.check(false).percentage(share -> share > 20);
        });
  }

  private static Program program(String where, String global) throws IOException {
    String declarations =
        Files.readString(Path.of("src/test/resources/org/stepcheck/eval/proofs.exp"));
    return new Program(
        RuleFixture.schema(declarations.formatted(where, global)), Shortcuts.SHIPPED, 0);
  }

  private static boolean isProved(Program program, String data) {
    Population population = RuleFixture.population(program.schema(), data);
    return program
        .compile(program.schema().entity("part").whereRules().get(0))
        .holdsForAll(new RuleEngine(program).evaluator(population));
  }

  private static List<Object> run(Program program, String data, boolean shortcuts) {
    RuleResults results =
        new RuleEngine(program)
            .run(
                RuleFixture.population(program.schema(), data),
                List.of(),
                RuleFixture.options(1, shortcuts, RuleOptions.DEFAULT_MAX_STEPS));
    return List.of(
        results.findings(), results.evaluated(), results.skipped(), results.notEvaluated());
  }
}
