/** One side of a comparison: its parts and bodies, and where they stand in the top assembly. */
@Internal
@NullMarked
package org.stepcheck.compare.design;

import org.jspecify.annotations.NullMarked;
import org.stepcheck.support.Internal;
