/** Puts what was matched into sentences, with one class or a few for each area. */
@NullMarked
package org.stepcheck.compare.areas;

import org.jspecify.annotations.NullMarked;
