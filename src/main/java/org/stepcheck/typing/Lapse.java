package org.stepcheck.typing;

/** A way of writing a value that the standard forbids but that has only one meaning. */
enum Lapse {
  INTEGER_FOR_REAL(
      "integer-for-real", "is written as an integer, but is a real", "add a decimal point: 2."),
  INTEGER_FOR_NUMBER(
      "integer-for-number",
      "is written as an integer, but a NUMBER is always written as a real",
      "add a decimal point: 2."),
  REAL_FOR_INTEGER(
      "real-for-integer", "is written as a real, but is an integer", "drop the decimal point"),
  VALUE_FOR_DERIVED(
      "value-for-derived",
      "is derived, so that what is written here counts for nothing",
      "write *"),
  NAMED_SELECT(
      "named-select",
      "is wrapped in the name of a select",
      "write only the name of the value's own type"),
  NEEDLESS_PARTS(
      "needless-parts",
      "is written in parts, though it has just one most specific type",
      "write it as a plain instance of that type");

  final String code;
  final String problem;
  final String help;

  Lapse(String code, String problem, String help) {
    this.code = code;
    this.problem = problem;
    this.help = help;
  }
}
