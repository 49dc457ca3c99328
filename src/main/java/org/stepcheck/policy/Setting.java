package org.stepcheck.policy;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stepcheck.finding.Finding;

/** Gives some findings a level. The reason, unless empty, is shown with them. */
record Setting(Selector selector, Level level, String reason) {
  /** The setting that names the finding most closely; of equals, the last. */
  static @Nullable Setting closest(List<Setting> settings, Finding finding) {
    Setting closest = null;
    int best = 0;
    for (Setting setting : settings) {
      int closeness = setting.selector.closeness(finding);
      if (closeness >= best) {
        best = closeness;
        closest = setting;
      }
    }
    return closest;
  }
}
