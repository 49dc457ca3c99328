/** The values that EXPRESS expressions compute with. */
@NullMarked
package org.stepcheck.eval.value;

import org.jspecify.annotations.NullMarked;
