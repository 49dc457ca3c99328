/** The compiled statements of functions, procedures and global rules, and what they assign to. */
@Internal
@NullMarked
package org.stepcheck.eval.statement;

import org.jspecify.annotations.NullMarked;
import org.stepcheck.support.Internal;
