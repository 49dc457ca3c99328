/** The library's entry point, {@code StepCheck}, and what a check gives back. */
@NullMarked
package org.stepcheck;

import org.jspecify.annotations.NullMarked;
