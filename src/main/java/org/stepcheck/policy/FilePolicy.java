package org.stepcheck.policy;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.stepcheck.finding.Area;
import org.stepcheck.finding.Category;
import org.stepcheck.finding.Finding;
import org.stepcheck.finding.Note;
import org.stepcheck.finding.Severity;
import org.stepcheck.support.Internal;
import org.stepcheck.typing.Population;

/** A {@link Policy} narrowed to one file and its schema. */
@Internal
public final class FilePolicy {
  private final List<PathSettings> sections;
  private final FindingSelection selection;
  private final @Nullable String schemaKey;
  private final boolean strict;
  private final boolean switchesAnythingOff;
  private final List<String> requiredSchemas;

  /**
   * What the flags and the configuration say of all findings like the example.
   *
   * @param severity null where they leave it to the defaults
   */
  private record Decision(Finding example, boolean dropped, @Nullable Severity severity) {
    boolean holdsFor(Finding finding) {
      return example.area() == finding.area()
          && example.category() == finding.category()
          && example.code().equals(finding.code());
    }
  }

  FilePolicy(
      List<PathSettings> sections,
      @Nullable Boolean strictFlag,
      FindingSelection selection,
      @Nullable String schemaKey) {
    this.sections = sections;
    this.selection = selection;
    this.schemaKey = schemaKey;
    boolean configuredStrict = false;
    boolean anyOff = false;
    List<String> required = List.of();
    for (PathSettings section : sections) {
      for (SeveritySetting setting : section.severities()) {
        anyOff |= setting.level() == SeverityLevel.OFF;
      }
      configuredStrict = section.strict() != null ? section.strict() : configuredStrict;
      required = section.requiredSchemas() != null ? section.requiredSchemas() : required;
    }
    this.strict = strictFlag != null ? strictFlag : configuredStrict;
    this.switchesAnythingOff = anyOff;
    this.requiredSchemas = required;
  }

  /** The findings with their final severities, in the same order, without those switched off. */
  public List<Finding> apply(List<Finding> findings) {
    return apply(findings, null);
  }

  /**
   * Like {@link #apply(List)}, but also applies the defaults that need to look at the instances.
   */
  public List<Finding> apply(List<Finding> findings, @Nullable Population population) {
    if (findings.isEmpty()) {
      return List.of();
    }
    DefaultRating defaults = new DefaultRating(schemaKey, strict, population);
    Map<String, Decision> decisions = new HashMap<>();
    List<Finding> kept = new ArrayList<>(findings.size());
    for (Finding finding : findings) {
      Decision decision = decisions.get(finding.key());
      if (decision == null || !decision.holdsFor(finding)) {
        decision = decide(finding);
        decisions.put(finding.key(), decision);
      }
      if (Policy.meansNotChecked(finding) || Policy.meansUnread(finding)) {
        kept.add(finding);
      } else if (!decision.dropped) {
        kept.add(rated(finding, defaults.lowering(finding), decision.severity));
      }
    }
    return kept;
  }

  /**
   * Describes, for {@code explain}, the cases in which the rule's finding is lowered because of its
   * instance.
   */
  public List<Note> conditionalReasons(String rule) {
    return new DefaultRating(schemaKey, strict, null).conditionalReasons(rule);
  }

  /**
   * Keeps one finding where a pack and the schema report the same fault. In strict mode the
   * schema's finding always stays.
   */
  public List<Finding> withEachFaultOnce(List<Finding> rated) {
    return rated.size() < 2
        ? rated
        : RestatedFaults.fold(rated, strict, finding -> configured(finding) != null);
  }

  /** Whether the file is judged by the letter. */
  public boolean isStrict() {
    return strict;
  }

  /** Whether the flags or the configuration leave any findings out. */
  public boolean isSelective() {
    return switchesAnythingOff || !selection.isEmpty();
  }

  /**
   * Whether the flags and the configuration would keep a finding of this rule in some area. If not,
   * the rule need not run.
   */
  public boolean mayReport(String rule, Category category, String code) {
    if (!isSelective()) {
      return true;
    }
    Finding sample = Finding.of(category, code, "").withRule(rule);
    for (Area area : Area.values()) {
      if (!decide(sample.withArea(area)).dropped) {
        return true;
      }
    }
    return false;
  }

  /**
   * A finding for each identifier of FILE_SCHEMA that the configuration's required-schemas does not
   * accept. They have yet to go through {@link #apply}.
   */
  public List<Finding> checkRequiredSchemas(List<String> identifiers) {
    if (requiredSchemas.isEmpty()) {
      return List.of();
    }
    List<Finding> findings = new ArrayList<>();
    for (String identifier : identifiers.isEmpty() ? List.of("") : identifiers) {
      String name = identifier.split("\\{", -1)[0].strip();
      if (!isAccepted(name) && (schemaKey == null || !isAccepted(schemaKey))) {
        String message =
            (name.isEmpty() ? "the file declares no schema" : "the file's schema is " + name)
                + ", but the configuration requires "
                + String.join(" or ", requiredSchemas);
        findings.add(
            Finding.of(Category.HEADER, "schema-not-allowed", message)
                .withNote("help", "export the file again with a required schema"));
      }
    }
    return findings;
  }

  private static Finding rated(
      Finding finding, DefaultRating.@Nullable Lowering lowering, @Nullable Severity configured) {
    if (lowering != null && lowering.isErratum()) {
      // The usual message would tell the reader to mend data that may well be right.
      return finding
          .withSeverity(configured != null ? configured : lowering.severity())
          .withMessage("flagged by a rule that is defective in this edition of the schema")
          .withNotes(List.of(lowering.note()));
    }
    // A pack's own reason for tolerating a fault stays only if the fault is tolerated.
    Finding plain = finding.category() == Category.PACK ? withoutToleration(finding) : finding;
    if (configured != null) {
      return plain.withSeverity(configured);
    }
    return lowering == null
        ? plain
        : plain
            .withSeverity(lowering.severity())
            .withNote(lowering.note().label(), lowering.note().text());
  }

  private static Finding withoutToleration(Finding finding) {
    if (finding.severity() != Severity.ERROR || !finding.hasNote(Note.TOLERATED)) {
      return finding;
    }
    List<Note> notes = new ArrayList<>(finding.notes());
    notes.removeIf(note -> note.label().equals(Note.TOLERATED));
    return finding.withNotes(notes);
  }

  private boolean isAccepted(String name) {
    for (String pattern : requiredSchemas) {
      if (Wildcard.matches(pattern.toLowerCase(Locale.ROOT), name.toLowerCase(Locale.ROOT))) {
        return true;
      }
    }
    return false;
  }

  private Decision decide(Finding finding) {
    SeveritySetting configured = configured(finding);
    boolean off = configured != null && configured.level() == SeverityLevel.OFF;
    boolean dropped = selection.drops(finding) || (off && !selection.selects(finding));
    return new Decision(
        finding, dropped, configured == null ? null : configured.level().severity());
  }

  private @Nullable SeveritySetting configured(Finding finding) {
    for (int i = sections.size() - 1; i >= 0; i--) {
      SeveritySetting setting = SeveritySetting.closest(sections.get(i).severities(), finding);
      if (setting != null) {
        return setting;
      }
    }
    return null;
  }
}
