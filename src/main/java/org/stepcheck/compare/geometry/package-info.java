/** Lays the geometry of two sides over each other, and finds what lies apart. */
@Internal
@NullMarked
package org.stepcheck.compare.geometry;

import org.jspecify.annotations.NullMarked;
import org.stepcheck.support.Internal;
