package org.stepcheck.check;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stepcheck.Coverage;
import org.stepcheck.SchemaInfo;
import org.stepcheck.finding.Finding;
import org.stepcheck.model.Instance;
import org.stepcheck.model.Model;
import org.stepcheck.part21.Part21File;
import org.stepcheck.typing.Population;

/** What the stages have found out about one file. It no longer changes once they are done. */
public final class StageResults {
  private final List<Finding> findings = new ArrayList<>();
  private final List<CheckedPopulation> populations = new ArrayList<>();
  private @Nullable Part21File content;
  private boolean stopped;
  private final @Nullable String archive;

  StageResults(@Nullable String archive) {
    this.archive = archive;
  }

  void read(Part21File file) {
    content = file;
    findings.addAll(file.findings());
  }

  void add(Finding finding) {
    findings.add(finding);
  }

  void add(CheckedPopulation population) {
    populations.add(population);
  }

  void stop(Throwable failure) {
    stopped = true;
    findings.add(FailureMessages.asFinding(failure));
  }

  boolean isStopped() {
    return stopped;
  }

  /** Null unless the file is reported as a member of an archive. */
  public @Nullable String archive() {
    return archive;
  }

  /** The findings that belong to no population. */
  List<Finding> findings() {
    return findings;
  }

  public List<CheckedPopulation> populations() {
    return populations;
  }

  public CheckedPopulation populationOf(Instance instance) {
    for (CheckedPopulation checked : populations) {
      if (checked.population() == instance.population()) {
        return checked;
      }
    }
    throw new IllegalArgumentException(instance + " is of another file");
  }

  public @Nullable Part21File content() {
    return content;
  }

  public int instanceCount() {
    return content == null ? 0 : content.graph().size();
  }

  public List<SchemaInfo> schemas() {
    List<SchemaInfo> schemas = new ArrayList<>();
    for (CheckedPopulation checked : populations) {
      schemas.add(checked.schemaInfo());
    }
    return schemas;
  }

  public Model model() {
    List<Population> typed = new ArrayList<>();
    for (CheckedPopulation checked : populations) {
      typed.add(checked.population());
    }
    return Model.of(typed);
  }

  public Coverage coverage() {
    long unchecked = instanceCount();
    long evaluated = 0;
    long notEvaluated = 0;
    long skipped = 0;
    boolean whole = !populations.isEmpty() && !stopped;
    for (CheckedPopulation checked : populations) {
      unchecked -= checked.typedInstances();
      evaluated += checked.rulesEvaluated();
      notEvaluated += checked.rulesNotEvaluated();
      skipped += checked.rulesSkipped();
      whole &= checked.isWhole();
    }
    boolean complete = whole && unchecked + notEvaluated + skipped == 0;
    return new Coverage(unchecked, evaluated, notEvaluated, skipped, complete);
  }
}
