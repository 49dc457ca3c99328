/** Plain words for finding codes and schema rules. */
@NullMarked
package org.stepcheck.advice;

import org.jspecify.annotations.NullMarked;
