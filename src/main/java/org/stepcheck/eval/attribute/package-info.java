/** How a node reads the file: the explicit and inverse attributes of an instance, and its users. */
@Internal
@NullMarked
package org.stepcheck.eval.attribute;

import org.jspecify.annotations.NullMarked;
import org.stepcheck.support.Internal;
