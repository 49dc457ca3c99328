/**
 * Decides how much each finding matters: default severities, errata, configuration and baseline.
 * {@link org.stepcheck.policy.Policy} is the entry point.
 *
 * <p>An <em>erratum</em> is a known defect in a published rule. A <em>harmless form</em> is a fault
 * that receivers read correctly. A body, unit or placement is <em>confirmed</em> if a pack has read
 * all of it and found it consistent. Each turns an error into a warning, as {@link
 * org.stepcheck.policy.DefaultRating} lays out.
 */
@NullMarked
package org.stepcheck.policy;

import org.jspecify.annotations.NullMarked;
