/** What a file holds, counted and sized from what the checks have already read. */
@Internal
@NullMarked
package org.stepcheck.shape.contents;

import org.jspecify.annotations.NullMarked;
import org.stepcheck.support.Internal;
