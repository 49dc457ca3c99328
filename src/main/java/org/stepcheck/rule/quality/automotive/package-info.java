/** The criteria that the automotive profile adds, one class for each SASIG code. */
@Internal
@NullMarked
package org.stepcheck.rule.quality.automotive;

import org.jspecify.annotations.NullMarked;
import org.stepcheck.support.Internal;
