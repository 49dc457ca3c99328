/** Sharing work out among threads. */
@NullMarked
package org.stepcheck.parallel;

import org.jspecify.annotations.NullMarked;
