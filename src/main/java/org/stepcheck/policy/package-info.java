/** Decides how much each finding matters: default severities, errata, configuration, baseline. */
@NullMarked
package org.stepcheck.policy;

import org.jspecify.annotations.NullMarked;
