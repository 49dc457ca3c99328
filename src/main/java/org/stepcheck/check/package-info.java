/**
 * Takes one file through the stages: reading, typing, rules and severities. Start at {@code
 * CheckPipeline}.
 */
@Internal
@NullMarked
package org.stepcheck.check;

import org.jspecify.annotations.NullMarked;
import org.stepcheck.support.Internal;
