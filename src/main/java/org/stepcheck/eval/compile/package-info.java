/** Turns the syntax tree of a rule or function into nodes and statements, once for all files. */
@Internal
@NullMarked
package org.stepcheck.eval.compile;

import org.jspecify.annotations.NullMarked;
import org.stepcheck.support.Internal;
