/** Puts what was matched into sentences, with one class or a few for each area. */
@Internal
@NullMarked
package org.stepcheck.compare.areas;

import org.jspecify.annotations.NullMarked;
import org.stepcheck.support.Internal;
