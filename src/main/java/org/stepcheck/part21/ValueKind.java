package org.stepcheck.part21;

/** What a value in the instance graph is. */
public enum ValueKind {
  /** {@code $}. */
  UNSET,
  /** {@code *}. */
  DERIVED,
  INTEGER,
  REAL,
  STRING,
  BINARY,
  ENUMERATION,
  REFERENCE,
  LIST,
  /** {@code NAME(value)}. */
  TYPED,
  /** {@code #NAME} or {@code @NAME}, a constant of the schema. */
  CONSTANT,
  /** A reference that dangles or leaves the file. It is reported once and accepted anywhere. */
  UNAVAILABLE
}
