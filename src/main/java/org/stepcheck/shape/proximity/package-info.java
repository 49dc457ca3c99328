/**
 * Distance, containment and crossing between points, faces and bodies. Lengths are in millimetres.
 * Boxes, grids and triangles only find candidates; the exact curves and surfaces decide.
 *
 * <p>The <em>region</em> of a face is the part of its surface that its loops enclose. The
 * <em>height</em> of a point is its distance from a surface, with the sign of the side it is on.
 */
@Internal
@NullMarked
package org.stepcheck.shape.proximity;

import org.jspecify.annotations.NullMarked;
import org.stepcheck.support.Internal;
