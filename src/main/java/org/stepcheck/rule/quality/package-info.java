/** The quality pack: warnings for a shape that is sound, but hardly what was meant. */
@Internal
@NullMarked
package org.stepcheck.rule.quality;

import org.jspecify.annotations.NullMarked;
import org.stepcheck.support.Internal;
