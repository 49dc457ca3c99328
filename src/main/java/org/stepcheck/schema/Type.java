package org.stepcheck.schema;

/** A resolved type. */
public sealed interface Type
    permits SimpleType, AggregateType, EnumerationType, SelectType, NamedType {
  /** This type with every defined type followed down to what it is built on. */
  default Type base() {
    return this;
  }

  /** The type much as EXPRESS writes it. */
  String describe();
}
