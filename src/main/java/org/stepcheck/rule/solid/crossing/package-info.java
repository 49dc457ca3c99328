/** The rule {@code solid.faces_cross}: the faces of a body do not run through each other. */
@Internal
@NullMarked
package org.stepcheck.rule.solid.crossing;

import org.jspecify.annotations.NullMarked;
import org.stepcheck.support.Internal;
