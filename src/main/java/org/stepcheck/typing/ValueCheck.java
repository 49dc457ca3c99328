package org.stepcheck.typing;

import org.jspecify.annotations.Nullable;
import org.stepcheck.part21.ValueKind;

/** Checks values against one type. It is compiled once for a file, and shared by threads. */
interface ValueCheck {
  /**
   * Returns false if it reported a fault. The caller then stops, so that one attribute gives one
   * finding.
   */
  boolean check(TypeCheckContext context, long value);

  /** The kind of number of which this check takes every value without remark, if there is one. */
  default @Nullable ValueKind freeNumbers() {
    return null;
  }
}
