/**
 * The one triangulation of faces, for the picture, the checks and comparisons. Lengths are in
 * millimetres. Triangles only stand in for a face: each set says how far it strays from the face,
 * and whatever needs an exact answer asks {@code shape.proximity}.
 */
@Internal
@NullMarked
package org.stepcheck.shape.triangles;

import org.jspecify.annotations.NullMarked;
import org.stepcheck.support.Internal;
