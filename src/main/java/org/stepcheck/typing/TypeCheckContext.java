package org.stepcheck.typing;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.stepcheck.finding.Category;
import org.stepcheck.finding.Finding;
import org.stepcheck.finding.Severity;
import org.stepcheck.part21.InstanceGraph;
import org.stepcheck.part21.ValueKind;
import org.stepcheck.schema.Constant;
import org.stepcheck.schema.DefinedType;
import org.stepcheck.schema.TypeSet;

/** The state of checking a run of instances on one thread. */
final class TypeCheckContext {
  private static final int MAX_SHOWN = 40;

  final InstanceGraph graph;
  final Population population;
  final List<Finding> findings = new ArrayList<>();
  final long[] toleratedCounts = new long[ToleratedValue.values().length];
  final @Nullable Finding[] firstTolerated = new Finding[toleratedCounts.length];

  int instance;

  /** The attribute that is being checked. */
  TypeSet.@Nullable Slot slot;

  /** How many lists enclose the value that is being checked. */
  int memberDepth;

  /** Whether the current value holds something that rules must not rely on. */
  boolean doubtful;

  /** Whether the current value lacks a type name that can only be one. */
  boolean implied;

  /**
   * Whether the current check is for a redeclared type. Only the original type decides how a value
   * is written.
   */
  boolean narrowed;

  /** How many values bear a type name that a partial schema lacks, and the first of them. */
  long uncoveredValues;

  @Nullable Finding firstUncovered;

  private final ForeignValues foreignValues;
  private final ValueChecks checks;

  TypeCheckContext(Population population, ForeignValues foreignValues, ValueChecks checks) {
    this.foreignValues = foreignValues;
    this.checks = checks;
    this.population = population;
    this.graph = population.graph();
  }

  /** Reports a value as wrong, and returns false for the caller to pass on. */
  boolean reject(String code, long value, String problem, @Nullable String help) {
    Finding finding =
        place(
            Finding.of(Category.TYPE, code, subject() + graph.label(instance) + " " + problem),
            value);
    findings.add(help == null ? finding : finding.withNote("help", help));
    doubtful = true;
    return false;
  }

  /**
   * Reports a value of the wrong kind. An unavailable value passes, since its fault is already
   * reported.
   */
  boolean mismatch(long value, String expected) {
    return mismatch("wrong-type", value, expected);
  }

  /**
   * Like {@link #mismatch(long, String)}, where a reference was expected. A value that another
   * edition takes is accepted.
   */
  boolean wrongInstance(long value, String expected) {
    if (InstanceGraph.kind(value) != ValueKind.ENUMERATION && isValidElsewhere(value)) {
      return acceptForeign(value);
    }
    return mismatch(
        InstanceGraph.isReference(value) ? "wrong-reference" : "wrong-type", value, expected);
  }

  /** Whether another edition takes a reference, a type name or an item that this one refuses. */
  boolean isValidElsewhere(long value) {
    return slot != null && foreignValues.excuses(instance, slot.original(), value, narrowed);
  }

  /** Checks what such a value holds inside its type name, as far as the schema has that type. */
  boolean acceptForeign(long value) {
    if (InstanceGraph.kind(value) != ValueKind.TYPED) {
      return true;
    }
    DefinedType type = population.schema().definedType(graph.name(value));
    doubtful |= type == null;
    return type == null || checks.of(type, false).check(this, graph.wrapped(value));
  }

  private boolean mismatch(String code, long value, String expected) {
    ValueKind kind = InstanceGraph.kind(value);
    if (kind == ValueKind.UNAVAILABLE) {
      doubtful = true;
      return true;
    }
    if (kind == ValueKind.CONSTANT) {
      boolean declared =
          population.schema().scope().lookup(graph.name(value).toLowerCase(Locale.ROOT))
              instanceof Constant;
      doubtful |= !declared;
      return declared
          || population.schema().isPartial()
          || reject(
              "unknown-constant",
              value,
              "is " + shown(value) + ", but the schema has no such constant",
              null);
    }
    if (kind == ValueKind.UNSET) {
      return reject(
          "required-value", value, "is $, but is not optional: it must be " + expected, null);
    }
    if (kind == ValueKind.DERIVED) {
      return reject(
          "not-derived",
          value,
          "is *, which stands only for a derived attribute; it must be " + expected,
          null);
    }
    String help =
        kind == ValueKind.TYPED
            ? "a value is wrapped in its type's name only where the attribute is a select"
            : null;
    return reject(code, value, "is " + shown(value) + ", but must be " + expected, help);
  }

  String shown(long value) {
    return InstanceGraph.isReference(value)
        ? graph.label(InstanceGraph.target(value))
        : graph.text(instance, value, MAX_SHOWN);
  }

  void tolerate(ToleratedValue form, long value) {
    if (!narrowed && toleratedCounts[form.ordinal()]++ == 0) {
      firstTolerated[form.ordinal()] = place(toleratedFinding(form, subject()), value);
    }
  }

  /** Records that a value could not be checked, because a partial schema lacks its type. */
  boolean leaveUnchecked(long value) {
    doubtful = true;
    if (!narrowed && uncoveredValues++ == 0) {
      String message =
          subject()
              + graph.label(instance)
              + " went unchecked: the schema in use lacks the type "
              + graph.name(value);
      firstUncovered =
          place(
              Finding.of(Category.COVERAGE, "value-not-covered", message)
                  .withSeverity(Severity.WARNING),
              value);
    }
    return true;
  }

  void tolerateInstance(ToleratedValue form) {
    if (toleratedCounts[form.ordinal()]++ == 0) {
      firstTolerated[form.ordinal()] = graph.at(toleratedFinding(form, ""), instance);
    }
  }

  private String subject() {
    return (memberDepth > 0 ? "a member of " : "") + (slot == null ? "" : slot.name()) + " of ";
  }

  private Finding toleratedFinding(ToleratedValue form, String prefix) {
    return Finding.of(
            form == ToleratedValue.NEEDLESS_PARTS ? Category.SYNTAX : Category.TYPE,
            form.code,
            prefix + graph.label(instance) + " " + form.problem)
        .withNote("help", form.help);
  }

  private Finding place(Finding finding, long value) {
    Finding placed = graph.at(finding, instance).withPosition(graph.position(instance, value));
    return InstanceGraph.isReference(value)
        ? placed.withRelated(List.of(graph.related(InstanceGraph.target(value), "defined here")))
        : placed;
  }
}
