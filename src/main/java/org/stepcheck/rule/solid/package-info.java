/**
 * The {@code solid} pack: what must be true of a shape, beyond what its schema can say. {@code
 * SolidPack} lists the checks on exact geometry. The first sentence on a check says what it
 * requires of a body.
 */
@Internal
@NullMarked
package org.stepcheck.rule.solid;

import org.jspecify.annotations.NullMarked;
import org.stepcheck.support.Internal;
