package org.stepcheck;

import java.util.ArrayList;
import java.util.List;
import org.stepcheck.catalog.ChosenSchema;
import org.stepcheck.finding.Finding;
import org.stepcheck.typing.Population;

/** The instances of one schema, and what typing and the rules had to say of them. */
final class CheckedPopulation {
  private final SchemaGroup group;
  private final Population population;
  private final List<Finding> findings;
  private long rulesEvaluated;
  private long rulesNotEvaluated;
  private long rulesSkipped;

  CheckedPopulation(SchemaGroup group, Population population) {
    this.group = group;
    this.population = population;
    this.findings = new ArrayList<>(population.findings());
  }

  Population population() {
    return population;
  }

  List<Finding> findings() {
    return findings;
  }

  String schemaKey() {
    return group.chosen().key();
  }

  SchemaInfo schemaInfo() {
    ChosenSchema chosen = group.chosen();
    String fetch = chosen.fetchCommand();
    String how =
        fetch != null ? "run `" + fetch + "`" : "give the published schema with --schema-path";
    return new SchemaInfo(
        chosen.name(),
        chosen.edition(),
        chosen.source(),
        !chosen.isComplete(),
        chosen.isComplete() ? null : "for the full check, " + how);
  }

  /** Whether the schema is the whole one that the file names. */
  boolean isWhole() {
    return group.chosen().isComplete();
  }

  int typedInstances() {
    return group.instanceCount() - population.uncheckedInstances();
  }

  long rulesEvaluated() {
    return rulesEvaluated;
  }

  long rulesNotEvaluated() {
    return rulesNotEvaluated;
  }

  long rulesSkipped() {
    return rulesSkipped;
  }
}
