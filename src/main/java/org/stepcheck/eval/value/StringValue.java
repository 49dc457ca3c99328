package org.stepcheck.eval.value;

import org.jspecify.annotations.Nullable;
import org.stepcheck.schema.DefinedType;

/** A STRING. Its length and indices count code points. */
public final class StringValue extends Value {
  private final String text;

  public StringValue(String text, @Nullable DefinedType type) {
    super(type);
    this.text = text;
  }

  public static StringValue of(String text) {
    return new StringValue(text, null);
  }

  public String text() {
    return text;
  }

  public int length() {
    return text.codePointCount(0, text.length());
  }

  /** Characters {@code first} to {@code last}, counted from 1. */
  public Value slice(long first, long last) {
    if (first < 1 || last < first || last > length()) {
      return Indeterminate.NONE;
    }
    int start = text.offsetByCodePoints(0, (int) first - 1);
    return of(text.substring(start, text.offsetByCodePoints(start, (int) (last - first + 1))));
  }

  @Override
  public Value withType(DefinedType type) {
    return new StringValue(text, type);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof StringValue string && string.text.equals(text);
  }

  @Override
  public int hashCode() {
    return text.hashCode();
  }
}
