/** Shows that a rule holds for a whole file, from summaries of the attributes that it reads. */
@Internal
@NullMarked
package org.stepcheck.eval.proof;

import org.jspecify.annotations.NullMarked;
import org.stepcheck.support.Internal;
