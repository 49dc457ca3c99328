/** Threads and primitive lists, which several stages need. */
@NullMarked
package org.stepcheck.support;

import org.jspecify.annotations.NullMarked;
