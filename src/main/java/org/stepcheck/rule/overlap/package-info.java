/**
 * The overlap pack, and the search for pairs of placed solids that it shares with the quality pack.
 */
@Internal
@NullMarked
package org.stepcheck.rule.overlap;

import org.jspecify.annotations.NullMarked;
import org.stepcheck.support.Internal;
