/**
 * Takes each body of a file through a list of checks. {@code BodyRule} reads the body, traces each
 * face on its surface once, and hands the resulting {@code InspectedBody} to every {@code
 * BodyCheck} in turn.
 *
 * <p>A check <em>blames</em> an edge or a face that it has reported, and later checks skip it, so
 * that one fault gives one finding.
 */
@Internal
@NullMarked
package org.stepcheck.rule.solid.body;

import org.jspecify.annotations.NullMarked;
import org.stepcheck.support.Internal;
