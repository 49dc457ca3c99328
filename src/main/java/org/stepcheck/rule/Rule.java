package org.stepcheck.rule;

/**
 * A check on a typed population. The schema's own rules, the shipped packs and plug-ins all take
 * this form. One object may be asked to check several files at the same time.
 */
public interface Rule {
  /** Reports to the context whatever is wrong with its population. */
  void check(RuleContext context);

  /** What the rule is called in timings, and in the report if it fails to run. */
  default String name() {
    return getClass().getName();
  }
}
