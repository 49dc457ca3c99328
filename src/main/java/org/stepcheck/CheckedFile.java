package org.stepcheck;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.stepcheck.area.AreaState;
import org.stepcheck.arm.ArmView;
import org.stepcheck.check.CheckedPopulation;
import org.stepcheck.check.FindingAnnotator;
import org.stepcheck.check.RatedFindings;
import org.stepcheck.check.StageResults;
import org.stepcheck.eval.Evaluator;
import org.stepcheck.finding.Area;
import org.stepcheck.finding.Finding;
import org.stepcheck.finding.Position;
import org.stepcheck.finding.Severity;
import org.stepcheck.model.Instance;
import org.stepcheck.model.Model;
import org.stepcheck.part21.Header;
import org.stepcheck.part21.Part21File;
import org.stepcheck.part21.Source.Excerpt;
import org.stepcheck.support.Internal;

/** The outcome of checking one file. It is thread-safe, and holds the file's content in memory. */
public final class CheckedFile {
  private final String path;
  private final StageResults results;
  private final RatedFindings rated;
  private final Timings timings;
  private final List<CheckedFile> followed;

  @Internal
  public CheckedFile(String path, StageResults results, RatedFindings rated, Timings timings) {
    this(path, results, rated, timings, List.of());
  }

  @Internal
  public CheckedFile(
      String path,
      StageResults results,
      RatedFindings rated,
      Timings timings,
      List<CheckedFile> followed) {
    this.followed = List.copyOf(followed);
    this.path = path;
    this.results = results;
    this.rated = rated;
    this.timings = timings;
  }

  /** The file's name as it was given. */
  public String path() {
    return path;
  }

  /** The archive that {@link #path} leads into, if the file is one of several in an archive. */
  public Optional<String> archive() {
    return Optional.ofNullable(results.archive());
  }

  /** The files that this one refers to directly; none unless references were followed. */
  public List<CheckedFile> followed() {
    return followed;
  }

  public Status status() {
    return rated.status();
  }

  /** The findings in file order, each with the severity that the policy gave it. */
  public List<Finding> findings() {
    return rated.findings();
  }

  public int count(Severity severity) {
    int count = 0;
    for (Finding finding : findings()) {
      count += finding.severity() == severity ? 1 : 0;
    }
    return count;
  }

  /** The state of each area that the file has something in. */
  public Map<Area, AreaState> areas() {
    return rated.areas().states();
  }

  /**
   * How many findings the settings left out. A rule that is switched off does not run, so it adds
   * nothing here.
   */
  public int ignored() {
    return rated.ignored();
  }

  /** How many rules did not run, because the settings turn them off. */
  public int rulesOff() {
    int count = 0;
    for (CheckedPopulation checked : results.populations()) {
      count += checked.rulesOff();
    }
    return count;
  }

  /** How many findings the baseline hides. */
  public int baselined() {
    return rated.baselined();
  }

  public int instanceCount() {
    return results.instanceCount();
  }

  /**
   * The schemas used, one for each that the DATA sections name. Empty if the file was not typed.
   */
  public List<SchemaInfo> schemas() {
    return results.schemas();
  }

  public Coverage coverage() {
    return results.coverage();
  }

  public Timings timings() {
    return timings;
  }

  /** What the HEADER section says; empty if the file could not be read. */
  public Optional<Header> header() {
    return content().filter(Part21File::isRead).map(Part21File::header);
  }

  /** The header and the untyped instances; empty if the file could not be read. */
  public Optional<Part21File> content() {
    return Optional.ofNullable(results.content());
  }

  /** The typed instances; none if the file was not typed. */
  public Model model() {
    return results.model();
  }

  /** How many ARM objects of each type were found; empty unless the ARM rules were run. */
  public Optional<SortedMap<String, Integer>> armObjects() {
    SortedMap<String, Integer> counts = null;
    for (CheckedPopulation checked : results.populations()) {
      ArmView arm = checked.arm();
      if (arm != null) {
        counts = counts == null ? new TreeMap<>() : counts;
        for (Map.Entry<String, Integer> type : arm.counts().entrySet()) {
          counts.merge(type.getKey(), type.getValue(), Integer::sum);
        }
      }
    }
    return Optional.ofNullable(counts);
  }

  /** A short piece of the line at a finding's position. */
  public Optional<Excerpt> excerpt(Position position) {
    return content().flatMap(content -> content.source().excerpt(position));
  }

  /**
   * Adds two costly notes to one of this file's findings: why the rule failed, and where in the
   * model the instance is. Call it only for findings that somebody will read.
   */
  public Finding explained(Finding finding) {
    return FindingAnnotator.explain(finding, results);
  }

  /**
   * Makes an evaluator for the derived and inverse attributes of one of this file's instances. Use
   * it on one thread.
   */
  public Evaluator evaluator(Instance instance) {
    return results.populationOf(instance).newEvaluator();
  }
}
