package org.stepcheck.typing;

import org.jspecify.annotations.Nullable;
import org.stepcheck.express.TypeSyntax.SimpleKind;
import org.stepcheck.finding.CountText;
import org.stepcheck.part21.InstanceGraph;
import org.stepcheck.part21.ValueKind;
import org.stepcheck.schema.Bound;
import org.stepcheck.schema.SimpleType;

/** Checks numbers, strings, binaries and truth values. */
final class SimpleCheck implements ValueCheck {
  private final SimpleType type;
  private final SimpleKind kind;
  private final long width;

  SimpleCheck(SimpleType type) {
    this.type = type;
    this.kind = type.kind();
    this.width = type.width() == null ? Bound.OPEN : type.width().constant();
  }

  @Override
  public boolean check(TypeCheckContext context, long value) {
    ValueKind found = InstanceGraph.kind(value);
    if (found == ValueKind.REAL && (kind == SimpleKind.REAL || kind == SimpleKind.NUMBER)) {
      return true;
    }
    if (found == ValueKind.STRING && kind == SimpleKind.STRING) {
      return width == Bound.OPEN
          || fitsWidth(context, value, context.graph.string(value), "character");
    }
    return rarer(context, value, found);
  }

  @Override
  public @Nullable ValueKind freeNumbers() {
    if (kind == SimpleKind.INTEGER) {
      return ValueKind.INTEGER;
    }
    return kind == SimpleKind.REAL || kind == SimpleKind.NUMBER ? ValueKind.REAL : null;
  }

  private boolean rarer(TypeCheckContext context, long value, ValueKind found) {
    return switch (kind) {
      case REAL, NUMBER ->
          found == ValueKind.INTEGER
              ? tolerated(
                  context,
                  kind == SimpleKind.REAL
                      ? ToleratedValue.INTEGER_FOR_REAL
                      : ToleratedValue.INTEGER_FOR_NUMBER,
                  value)
              : context.mismatch(value, "a real number");
      case INTEGER -> found == ValueKind.INTEGER || integral(context, value, found);
      case STRING -> context.mismatch(value, "a string");
      case BINARY ->
          found == ValueKind.BINARY
              ? fitsWidth(context, value, context.graph.bits(value), "bit")
              : context.mismatch(value, "a binary");
      case BOOLEAN -> isTruth(context, value, "TF") || context.mismatch(value, ".T. or .F.");
      case LOGICAL -> isTruth(context, value, "TFU") || context.mismatch(value, ".T., .F. or .U.");
      case GENERIC_ENTITY -> found == ValueKind.REFERENCE || context.mismatch(value, "an instance");
      case GENERIC -> found != ValueKind.UNAVAILABLE || context.mismatch(value, "any value");
    };
  }

  private static boolean tolerated(TypeCheckContext context, ToleratedValue form, long value) {
    context.tolerate(form, value);
    return true;
  }

  private static boolean integral(TypeCheckContext context, long value, ValueKind found) {
    boolean whole = found == ValueKind.REAL && context.graph.real(value) % 1 == 0;
    return whole
        ? tolerated(context, ToleratedValue.REAL_FOR_INTEGER, value)
        : context.mismatch(value, "an integer");
  }

  private static boolean isTruth(TypeCheckContext context, long value, String letters) {
    String name =
        InstanceGraph.kind(value) == ValueKind.ENUMERATION ? context.graph.name(value) : "";
    return name.length() == 1 && letters.contains(name);
  }

  private boolean fitsWidth(TypeCheckContext context, long value, String content, String unit) {
    int length = content.codePointCount(0, content.length());
    return width == Bound.OPEN
        || (type.fixed() ? length == width : length <= width)
        || context.reject(
            "width",
            value,
            "has "
                + CountText.of(length, unit)
                + ", but must have "
                + (type.fixed() ? "exactly " : "at most ")
                + width,
            null);
  }
}
