package org.stepcheck;

import java.util.List;
import org.stepcheck.finding.Finding;
import org.stepcheck.finding.Severity;

/**
 * The outcome of checking one file. Immutable and thread-safe.
 *
 * @param path the file's name as it was given
 * @param findings in the order of the file, with their final severities
 * @param schemas one for each population; none if the file was not typed
 * @param ignored how many findings the policy switched off
 * @param baselined how many findings the baseline hides
 */
public record CheckedFile(
    String path,
    Status status,
    List<Finding> findings,
    int instanceCount,
    List<SchemaInfo> schemas,
    Coverage coverage,
    int ignored,
    int baselined,
    Timings timings) {

  public int count(Severity severity) {
    int count = 0;
    for (Finding finding : findings) {
      count += finding.severity() == severity ? 1 : 0;
    }
    return count;
  }
}
