/** Lays the geometry of two sides over each other, and finds what lies apart. */
@NullMarked
package org.stepcheck.compare.geometry;

import org.jspecify.annotations.NullMarked;
