package org.stepcheck.finding;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One thing that is wrong with a file, or that could not be checked.
 *
 * @param code a stable name such as {@code dangling-reference}
 * @param rule {@code owner.label} in lower case, where a schema's or a pack's rule is broken
 * @param instance the #id, or {@link #NO_INSTANCE}
 * @param entity the instance's type as the file writes it
 * @param notes further lines for the reader, such as what to write instead
 * @param area what the instance serves in the file. It is worked out once all rules have run, so a
 *     rule need not give it.
 * @param value the size of the fault, where the rule measures one, such as a shared volume
 * @param spots where on the model the fault lies
 */
public record Finding(
    Category category,
    String code,
    Severity severity,
    @Nullable String rule,
    long instance,
    @Nullable String entity,
    Position position,
    String message,
    List<Related> related,
    List<Note> notes,
    Area area,
    @Nullable Double value,
    List<Spot> spots) {
  public static final long NO_INSTANCE = -1;

  public Finding {
    related = List.copyOf(related);
    notes = List.copyOf(notes);
    spots = List.copyOf(spots);
  }

  /** A finding with no size and no place on the model. */
  public Finding(
      Category category,
      String code,
      Severity severity,
      @Nullable String rule,
      long instance,
      @Nullable String entity,
      Position position,
      String message,
      List<Related> related,
      List<Note> notes,
      Area area) {
    this(
        category, code, severity, rule, instance, entity, position, message, related, notes, area,
        null, List.of());
  }

  /** A finding whose area has not been worked out. */
  public Finding(
      Category category,
      String code,
      Severity severity,
      @Nullable String rule,
      long instance,
      @Nullable String entity,
      Position position,
      String message,
      List<Related> related,
      List<Note> notes) {
    this(
        category, code, severity, rule, instance, entity, position, message, related, notes,
        Area.FILE);
  }

  /** An error about the whole file, to be narrowed with the {@code with} methods. */
  public static Finding of(Category category, String code, String message) {
    return new Finding(
        category,
        code,
        Severity.ERROR,
        null,
        NO_INSTANCE,
        null,
        Position.NONE,
        message,
        List.of(),
        List.of());
  }

  /** The suffix for a message that stands for several like findings; empty for a count of 1. */
  public static String timesInFile(long count) {
    return count == 1
        ? ""
        : " (" + CountText.grouped(count) + " times in this file; this is the first)";
  }

  public boolean hasInstance() {
    return instance != NO_INSTANCE;
  }

  public boolean hasNote(String label) {
    for (Note note : notes) {
      if (note.label().equals(label)) {
        return true;
      }
    }
    return false;
  }

  /** The name that groups like findings: the rule, or else the code. */
  public String key() {
    return rule != null ? rule : code;
  }

  public Finding withSeverity(Severity changed) {
    return new Finding(
        category, code, changed, rule, instance, entity, position, message, related, notes, area,
        value, spots);
  }

  public Finding withRule(String changed) {
    return new Finding(
        category, code, severity, changed, instance, entity, position, message, related, notes,
        area, value, spots);
  }

  public Finding withInstance(long id, @Nullable String type) {
    return new Finding(
        category, code, severity, rule, id, type, position, message, related, notes, area, value,
        spots);
  }

  public Finding withPosition(Position changed) {
    return new Finding(
        category, code, severity, rule, instance, entity, changed, message, related, notes, area,
        value, spots);
  }

  public Finding withMessage(String changed) {
    return new Finding(
        category, code, severity, rule, instance, entity, position, changed, related, notes, area,
        value, spots);
  }

  public Finding withRelated(List<Related> changed) {
    return new Finding(
        category, code, severity, rule, instance, entity, position, message, changed, notes, area,
        value, spots);
  }

  public Finding withNotes(List<Note> changed) {
    return new Finding(
        category, code, severity, rule, instance, entity, position, message, related, changed, area,
        value, spots);
  }

  public Finding withArea(Area changed) {
    return new Finding(
        category, code, severity, rule, instance, entity, position, message, related, notes,
        changed, value, spots);
  }

  public Finding withValue(double changed) {
    return new Finding(
        category, code, severity, rule, instance, entity, position, message, related, notes, area,
        changed, spots);
  }

  public Finding withSpots(List<Spot> changed) {
    return new Finding(
        category, code, severity, rule, instance, entity, position, message, related, notes, area,
        value, changed);
  }

  /** Adds a note after those already there. */
  public Finding withNote(String label, String text) {
    List<Note> more = new ArrayList<>(notes);
    more.add(new Note(label, text));
    return withNotes(more);
  }
}
