/**
 * Finds loops of a face that cross, and holes that lie outside it. Start at {@code
 * LoopLayoutFinder}.
 */
@Internal
@NullMarked
package org.stepcheck.rule.solid.loops;

import org.jspecify.annotations.NullMarked;
import org.stepcheck.support.Internal;
