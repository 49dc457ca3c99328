package org.stepcheck.policy;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.stepcheck.advice.CodeAdvice;
import org.stepcheck.advice.RuleAdvice;
import org.stepcheck.area.FindingAreas;
import org.stepcheck.area.InstanceAreas;
import org.stepcheck.finding.Area;
import org.stepcheck.finding.Category;
import org.stepcheck.finding.Finding;
import org.stepcheck.finding.Note;
import org.stepcheck.finding.Severity;
import org.stepcheck.model.view.EntityView;
import org.stepcheck.policy.harmless.HarmlessConditions;
import org.stepcheck.rule.express.HouseRules;
import org.stepcheck.schema.Scope;
import org.stepcheck.support.TsvTable;
import org.stepcheck.typing.Population;

/**
 * Applies the default severities, before any configuration. An error becomes a warning for the
 * first of these that holds:
 *
 * <ol>
 *   <li>A table names it: as an erratum, or as a form that has one reading.
 *   <li>The pack that found it has shown that it has one reading, in a {@code tolerated} note.
 *   <li>It breaks the schema in an area that a receiver does not depend on.
 *   <li>It breaks a rule on an instance that serves only what the packs have confirmed, and the
 *       rule is not among the exceptions.
 * </ol>
 *
 * <p>A strict run keeps only the errata. For one thread.
 */
final class DefaultRating {
  private static final Set<Category> SCHEMA_CATEGORIES =
      Set.of(
          Category.TYPE,
          Category.SUBTYPE,
          Category.INVERSE,
          Category.WHERE,
          Category.UNIQUE,
          Category.GLOBAL);

  /** Unlike a value of the wrong type, a broken rule leaves every value readable. */
  private static final Set<Category> RULE_CATEGORIES =
      Set.of(Category.INVERSE, Category.WHERE, Category.UNIQUE, Category.GLOBAL);

  private static final Lowering CONFIRMED =
      tolerated(
          Severity.WARNING, "the rest of the file confirms the model, so it has only one reading");

  /** A lower severity, and the note that says why. */
  record Lowering(Severity severity, Note note) {
    boolean isErratum() {
      return note.label().equals(Note.ERRATUM);
    }
  }

  /** A lowering for the instances that meet a condition, or for all if that is empty. */
  private record Candidate(String condition, Lowering lowering) {}

  private final @Nullable String schemaKey;
  private final boolean strict;
  private final @Nullable Population population;
  private final Map<String, List<Candidate>> candidatesByKey = new HashMap<>();
  private final Map<String, Boolean> ofSchema = new HashMap<>();
  private final Map<Area, Lowering> byArea = new HashMap<>();
  private @Nullable HarmlessConditions conditions;
  private @Nullable ConfirmedInstances confirmed;

  /** If the population is null, no condition on an instance holds. */
  DefaultRating(@Nullable String schemaKey, boolean strict, @Nullable Population population) {
    this.schemaKey = schemaKey;
    this.strict = strict;
    this.population = population;
  }

  /** Null if the finding keeps its severity. */
  @Nullable Lowering lowering(Finding finding) {
    // A house rule has the severity that its author gave it, whatever it is called.
    if (finding.severity() != Severity.ERROR || finding.code().equals(HouseRules.CODE)) {
      return null;
    }
    for (Candidate candidate : candidates(finding)) {
      if (applies(candidate, finding)) {
        return candidate.lowering;
      }
    }
    for (Note note : strict ? List.<Note>of() : finding.notes()) {
      if (note.label().equals(Note.TOLERATED)) {
        return new Lowering(Severity.WARNING, note);
      }
    }
    if (strict
        || namesSomethingUnknown(finding)
        || !ofSchema.computeIfAbsent(finding.key(), key -> breaksTheSchema(finding))) {
      return null;
    }
    if (!finding.area().isEssential()) {
      return byArea.computeIfAbsent(
          finding.area(), area -> tolerated(Severity.WARNING, reasonFor(area)));
    }
    return isConfirmed(finding) ? CONFIRMED : null;
  }

  /** A receiver may give up on an entity or a type that it does not know, wherever that stands. */
  private boolean namesSomethingUnknown(Finding finding) {
    return finding.code().equals("unknown-entity")
        || (finding.code().equals("wrong-type")
            && population != null
            && population.hasMisspeltType(population.graph().indexOf(finding.instance())));
  }

  private boolean isConfirmed(Finding finding) {
    if (population == null
        || !RULE_CATEGORIES.contains(finding.category())
        || !ConfirmedInstances.covers(finding.area())) {
      return false;
    }
    confirmed = confirmed != null ? confirmed : new ConfirmedInstances(population);
    TsvTable.Row exception = DefaultSeverities.EXCEPTIONS.row(usualName(finding.key()));
    boolean misleads =
        exception != null && (exception.cell(1).isEmpty() || !holds(exception.cell(1), finding));
    return !misleads && confirmed.holdFor(finding);
  }

  /** The reasons for lowering a rule's finding that depend on the instance. */
  List<Note> conditionalReasons(String rule) {
    List<Candidate> candidates = errata(rule);
    if (!strict) {
      addHarmless(rule, candidates);
    }
    List<Note> notes = new ArrayList<>();
    for (Candidate candidate : candidates) {
      if (!candidate.condition.isEmpty()) {
        notes.add(candidate.lowering.note);
      }
    }
    if (!strict && mayBeConfirmed(rule)) {
      notes.add(
          new Note(
              Note.TOLERATED,
              "it is in a shape, unit or placement that the rest of the file confirms"));
    }
    return notes;
  }

  private boolean mayBeConfirmed(String rule) {
    TsvTable.Row exception = DefaultSeverities.EXCEPTIONS.row(usualName(rule));
    Finding sample = Finding.of(Category.WHERE, "where-rule", "").withRule(rule);
    return (rule.contains(".wr") || rule.contains(".ur"))
        && (exception == null || !exception.cell(1).isEmpty())
        && lowering(sample) == null;
  }

  private static String reasonFor(Area area) {
    return switch (area) {
      case PROPERTIES -> "it is part of a property; at worst a receiver drops that value";
      case APPEARANCE -> "it bears only on how the model is shown, not on its shape";
      case ADMINISTRATION -> "it is bookkeeping that a receiver does not need";
      default -> "nothing in the model uses this instance";
    };
  }

  private boolean applies(Candidate candidate, Finding finding) {
    if (candidate.condition.isEmpty()) {
      return true;
    }
    // A form is known to be harmless only to CAD receivers, not to readers of other data.
    return (finding.area() != Area.DATA || candidate.lowering.isErratum())
        && holds(candidate.condition, finding);
  }

  private boolean holds(String condition, Finding finding) {
    if (population == null) {
      return false;
    }
    conditions = conditions != null ? conditions : new HarmlessConditions(population);
    return conditions.holds(condition, finding);
  }

  /** The ways in which a finding of this rule can be lowered, in the order they are tried. */
  private List<Candidate> candidates(Finding finding) {
    List<Candidate> candidates = candidatesByKey.get(finding.key());
    if (candidates == null) {
      candidates = errata(finding.key());
      if (!strict) {
        addTolerated(finding, candidates);
        if (population != null && InstanceAreas.of(population).isCad()) {
          addHarmless(finding.key(), candidates);
        }
      }
      candidatesByKey.put(finding.key(), candidates);
    }
    return candidates;
  }

  /** Packs, plug-ins and house rules set their own severities. */
  private boolean breaksTheSchema(Finding finding) {
    if (!(SCHEMA_CATEGORIES.contains(finding.category())
            || finding.code().equals(FindingAreas.DANGLING))
        || CodeAdvice.find(finding.code()).isEmpty()) {
      return false;
    }
    // A subtype constraint among the house rules gives the same code as one of the schema.
    String rule = finding.rule();
    return finding.category() != Category.SUBTYPE || rule == null || isInSchema(rule);
  }

  private boolean isInSchema(String name) {
    for (Scope scope : population == null ? List.<Scope>of() : population.schema().scopes()) {
      if (scope.own(name) != null) {
        return true;
      }
    }
    return false;
  }

  private List<Candidate> errata(String rule) {
    List<Candidate> candidates = new ArrayList<>();
    for (DefaultSeverities.Erratum erratum : DefaultSeverities.ERRATA) {
      if (schemaKey != null
          && erratum.rule().equals(rule)
          && Wildcard.matchesAny(erratum.editions(), schemaKey)
          && (erratum.entity().isEmpty() || hasInstanceOf(erratum.entity()))) {
        Note note = new Note(Note.ERRATUM, erratum.reason());
        candidates.add(new Candidate(erratum.condition(), new Lowering(Severity.WARNING, note)));
      }
    }
    return candidates;
  }

  private boolean hasInstanceOf(String entity) {
    return population != null && new EntityView(population, entity).instances().length > 0;
  }

  private static void addTolerated(Finding finding, List<Candidate> candidates) {
    SeveritySetting row = SeveritySetting.closest(DefaultSeverities.TOLERATED, finding);
    Severity severity = row == null ? null : row.level().severity();
    if (row != null && severity != null && severity != Severity.ERROR) {
      candidates.add(new Candidate("", tolerated(severity, row.reason())));
    }
  }

  private void addHarmless(String key, List<Candidate> candidates) {
    String rule = usualName(key);
    for (DefaultSeverities.HarmlessForm form : DefaultSeverities.HARMLESS) {
      if (form.rule().equals(rule)) {
        candidates.add(new Candidate(form.condition(), tolerated(Severity.WARNING, form.reason())));
      }
    }
  }

  private String usualName(String rule) {
    return schemaKey == null ? rule : RuleAdvice.usualName(rule, schemaKey);
  }

  private static Lowering tolerated(Severity severity, String reason) {
    return new Lowering(severity, new Note(Note.TOLERATED, reason));
  }
}
