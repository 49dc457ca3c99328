/**
 * Remembers results so that they are not worked out twice. {@link org.stepcheck.eval} says which
 * cache keeps what.
 */
@Internal
@NullMarked
package org.stepcheck.eval.cache;

import org.jspecify.annotations.NullMarked;
import org.stepcheck.support.Internal;
