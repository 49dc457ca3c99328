package org.stepcheck.check;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stepcheck.Timings;
import org.stepcheck.finding.Finding;
import org.stepcheck.part21.Part21File;
import org.stepcheck.part21.input.UnpackedContents;
import org.stepcheck.part21.read.Part21Reader;
import org.stepcheck.policy.Baseline;
import org.stepcheck.rule.RuleOptions;
import org.stepcheck.typing.Population;

/**
 * Takes one file through the stages: {@link #read}, then any links to other files, then {@link
 * #finish}. Whatever goes wrong with it ends as a finding.
 */
public final class CheckPipeline {
  /** All that is known of the file at the end. */
  public record Outcome(String path, StageResults results, RatedFindings rated, Timings timings) {}

  private interface Stage {
    void run() throws IOException;
  }

  private final CheckSettings settings;
  private final DeliveryFile file;
  private final int jobs;
  private final PhaseTimer timer;
  private StageResults results;
  private List<ReferencedFile> referencedFiles = List.of();

  public CheckPipeline(CheckSettings settings, DeliveryFile file, int jobs) {
    this.settings = settings;
    this.file = file;
    this.jobs = jobs;
    this.timer = new PhaseTimer(file.name(), settings.progress());
    this.results = new StageResults(file.archive());
  }

  /** Reads and types the file. The contents may be closed afterwards. */
  public CheckPipeline read(UnpackedContents contents) {
    attempt(
        () -> {
          Part21File content = Part21Reader.read(contents, settings.reading().withJobs(jobs));
          results.read(content);
          if (content.isRead() && (!settings.syntaxOnly() || settings.follow())) {
            noteReferences(content, type(content));
          }
        });
    return this;
  }

  public @Nullable Part21File content() {
    return results.content();
  }

  /** None unless references are to be followed. */
  public List<ReferencedFile> referencedFiles() {
    return referencedFiles;
  }

  public void report(Finding finding) {
    results.add(finding);
  }

  /** Runs a step that joins this file to another, and turns its failure into a finding. */
  public void link(Runnable step) {
    attempt(step::run);
  }

  public Outcome finish() {
    if (!settings.typingOnly()) {
      attempt(this::runRules);
    }
    try {
      return conclude();
    } catch (RuntimeException | Error e) {
      startAfresh(e);
      return conclude();
    }
  }

  private void attempt(Stage stage) {
    try {
      if (!results.isStopped()) {
        stage.run();
      }
    } catch (RuntimeException | StackOverflowError e) {
      // What the earlier stages found still holds.
      results.stop(e);
    } catch (IOException | Error e) {
      startAfresh(e);
    }
  }

  /** Frees the memory of the failed attempt. */
  private void startAfresh(Throwable failure) {
    results = new StageResults(file.archive());
    referencedFiles = List.of();
    results.stop(failure);
  }

  /**
   * Types the file. With --syntax-only and --follow, types are needed to find the references, but
   * their findings are dropped.
   */
  private List<Population> type(Part21File content) {
    StageResults typing = settings.syntaxOnly() ? new StageResults(null) : results;
    List<Population> populations = new ArrayList<>();
    timer.enter("schema");
    for (SchemaGroup group : SchemaGroup.of(content, settings.catalog(), typing)) {
      timer.enter("typing");
      Population population = group.type(content, jobs);
      timer.enter("rules");
      typing.add(
          new CheckedPopulation(group, population, settings.ruleSets().of(population.schema())));
      populations.add(population);
    }
    return populations;
  }

  private void noteReferences(Part21File content, List<Population> populations) {
    for (Population population : populations) {
      ReferenceWarnings.add(population, settings.follow(), results);
    }
    if (settings.follow()) {
      results.findings().replaceAll(ReferenceWarnings::onceFollowed);
      referencedFiles = ReferencedFile.listedIn(content.links(), populations);
      if (populations.isEmpty() && settings.syntaxOnly()) {
        results.add(ReferenceWarnings.noSchema());
      }
      timer.enter("follow");
    }
  }

  private void runRules() {
    for (CheckedPopulation checked : results.populations()) {
      timer.enter("rules");
      RuleOptions options =
          settings.rulesFor(pathForPolicy(), checked.schemaKey(), jobs, timer::advance);
      timer.addRules(checked.runRules(options).nanosByRule());
      if (settings.arm()) {
        timer.enter("arm");
        timer.addRules(checked.runArmRules(options).nanosByRule());
      }
    }
  }

  private Outcome conclude() {
    timer.enter("findings");
    RatedFindings rated = RatedFindings.of(results, pathForPolicy(), settings);
    return new Outcome(file.name(), results, rated, timer.stop());
  }

  /**
   * The path that the configuration and the baseline know the file by. Older baselines list an
   * archive's main file under the archive's path.
   */
  private @Nullable Path pathForPolicy() {
    Baseline baseline = settings.baseline();
    Path archive = file.standsFor();
    return archive != null && baseline != null && baseline.hasEntriesFor(archive)
        ? archive
        : file.path();
  }
}
