package org.stepcheck.compare.geometry;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import org.stepcheck.support.WorkerThreads;

/**
 * How closely geometry is compared, and on how many threads.
 *
 * @param tolerance in millimetres
 * @param extents the measures of the bodies of both sides
 * @param linksFaces whether to work out which faces cover which, as colours and PMI need
 */
public record Effort(double tolerance, int jobs, Extents extents, boolean linksFaces) {
  /** Does a task for each input side by side, and gives each its share of the threads. */
  public <T, R> List<R> map(List<T> inputs, BiFunction<T, Effort, R> task) {
    Effort share =
        new Effort(tolerance, Math.max(1, jobs / Math.max(1, inputs.size())), extents, linksFaces);
    List<R> results = new ArrayList<>(Collections.nCopies(inputs.size(), null));
    WorkerThreads.run(
        jobs, inputs.size(), (worker, i) -> results.set(i, task.apply(inputs.get(i), share)));
    return results;
  }
}
