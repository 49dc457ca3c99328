/** Works out which bodies, faces and occurrences of two sides belong together. */
@NullMarked
package org.stepcheck.compare.match;

import org.jspecify.annotations.NullMarked;
