/** The nodes of a compiled expression. Each evaluates itself, and holds no state of a file. */
@Internal
@NullMarked
package org.stepcheck.eval.node;

import org.jspecify.annotations.NullMarked;
import org.stepcheck.support.Internal;
