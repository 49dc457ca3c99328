package org.stepcheck.eval;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import org.stepcheck.catalog.BuiltInSchemas;
import org.stepcheck.eval.shortcut.Shortcuts;
import org.stepcheck.express.ExpressText;
import org.stepcheck.express.Outline;
import org.stepcheck.rule.RuleFixture;
import org.stepcheck.rule.RuleOptions;
import org.stepcheck.rule.engine.RuleEngine;
import org.stepcheck.rule.engine.RuleResults;
import org.stepcheck.schema.Schema;
import org.stepcheck.schema.SchemaLoader;
import org.stepcheck.typing.Population;

/** Speed changes no answer. */
class SameAnswersTest {
  private static final String PUBLISHED = System.getProperty("stepcheck.schema");

  private Schema schema;
  private RuleEngine engine;

  @Provide
  Arbitrary<String> graphs() {
    return Graphs.any();
  }

  /** The schema is graphs.exp, or the published long form that -Dstepcheck.schema=FILE names. */
  @Property(
      tries = 100,
      seed = "10303",
      shrinking = ShrinkingMode.OFF,
      edgeCases = EdgeCasesMode.NONE)
  @StatisticsReport(onFailureOnly = true)
  void shortcutsAndThreadsChangeNoFinding(
      @ForAll("graphs") String data, @ForAll @IntRange(min = 2, max = 5) int jobs)
      throws IOException {
    if (schema == null) {
      use(
          PUBLISHED == null
              ? Graphs.program(RuleFixture.schema(Graphs.declarations()))
              : new Program(load(Path.of(PUBLISHED)), Shortcuts.SHIPPED, 0));
    }
    oftenAndOftenNot("a rule meets a cycle", compare(data, jobs).notEvaluated() > 0);
  }

  @Property(tries = 60, seed = "214", edgeCases = EdgeCasesMode.NONE)
  @StatisticsReport(onFailureOnly = true)
  void norDoTheyWithTheBuiltInSchema(
      @ForAll("graphs") String data, @ForAll @IntRange(min = 2, max = 5) int jobs) {
    if (schema == null) {
      use(new Program(BuiltInSchemas.load("cad_core").orElseThrow(), Shortcuts.SHIPPED, 0));
    }
    compare(data, jobs);
  }

  /** One engine serves all tries, as it serves all files of a run. */
  private void use(Program program) {
    schema = program.schema();
    engine = new RuleEngine(program);
  }

  private static Schema load(Path file) throws IOException {
    ExpressText text = ExpressText.read(file);
    return SchemaLoader.load(
        text, Outline.firstSchemaName(text).orElseThrow(), name -> null, false);
  }

  private RuleResults compare(String data, int jobs) {
    Population population = RuleFixture.population(schema, data);
    RuleResults plain = run(population, 1, false);
    assertSame(run(population, 1, true), plain);
    assertSame(run(population, jobs, true), plain);
    assertSame(run(population, jobs, false), plain);

    oftenAndOftenNot("a rule reads a broken value", plain.skipped() > 0);
    oftenAndOftenNot("the file is large", population.size() > 120);
    return plain;
  }

  private RuleResults run(Population population, int jobs, boolean shortcuts) {
    return engine.run(
        population, List.of(), RuleFixture.options(jobs, shortcuts, RuleOptions.DEFAULT_MAX_STEPS));
  }

  private static void assertSame(RuleResults actual, RuleResults expected) {
    assertThat(actual.findings()).containsExactlyElementsOf(expected.findings());
    assertThat(List.of(actual.evaluated(), actual.notEvaluated(), actual.skipped()))
        .containsExactly(expected.evaluated(), expected.notEvaluated(), expected.skipped());
  }

  /** Keeps the generator honest. */
  private static void oftenAndOftenNot(String label, boolean happened) {
    if (PUBLISHED != null) {
      // The generator is tuned to graphs.exp. In some published schemas every graph has a fault.
      return;
    }
    Statistics.label(label)
        .collect(happened)
        .coverage(
            coverage -> {
              coverage.check(true).percentage(share -> share > 10);
              coverage.check(false).percentage(share -> share > 10);
            });
  }
}
