package org.stepcheck.policy;

import java.util.List;
import org.stepcheck.finding.Finding;

/** The --select and --ignore flags. Where both name a finding the closer wins, or else ignore. */
record Selection(List<Selector> selected, List<Selector> ignored) {
  boolean drops(Finding finding) {
    int select = closeness(selected, finding);
    int ignore = closeness(ignored, finding);
    if (ignore != Selector.NO_MATCH) {
      return ignore >= select;
    }
    return !selected.isEmpty() && select == Selector.NO_MATCH;
  }

  boolean selects(Finding finding) {
    return closeness(selected, finding) != Selector.NO_MATCH;
  }

  private static int closeness(List<Selector> selectors, Finding finding) {
    int best = Selector.NO_MATCH;
    for (Selector selector : selectors) {
      best = Math.max(best, selector.closeness(finding));
    }
    return best;
  }
}
