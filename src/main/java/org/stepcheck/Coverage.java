package org.stepcheck;

/**
 * How much of a file was checked. Rules are counted once for each instance that they apply to.
 *
 * @param uncheckedInstances instances that were not checked against a schema
 * @param rulesNotEvaluated evaluations that were given up; they are neither passes nor violations
 * @param rulesSkipped evaluations whose answer hangs on a broken or unchecked value
 * @param complete whether every instance was typed and every rule evaluated against a whole schema
 */
public record Coverage(
    long uncheckedInstances,
    long rulesEvaluated,
    long rulesNotEvaluated,
    long rulesSkipped,
    boolean complete) {

  static Coverage none(long instances) {
    return new Coverage(instances, 0, 0, 0, false);
  }
}
