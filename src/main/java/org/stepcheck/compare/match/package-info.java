/** Works out which bodies, faces and occurrences of two sides belong together. */
@Internal
@NullMarked
package org.stepcheck.compare.match;

import org.jspecify.annotations.NullMarked;
import org.stepcheck.support.Internal;
