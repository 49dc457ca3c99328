/**
 * A face as a region in the parameters of its surface. {@link org.stepcheck.shape.face.FaceTracer}
 * projects the edges on the surface, since most files have no curves in the parameters and some
 * have wrong ones. The checks of loops, the measures and the picture all start from that trace.
 * Lengths are in millimetres.
 *
 * <ul>
 *   <li>A loop of a face is an <em>outline</em>, a <em>hole</em>, or a <em>winding loop</em>, which
 *       goes round a closed surface as the ends of a cylinder do.
 *   <li>A <em>side</em> is one edge as a loop travels it, and its <em>path</em> is the way that it
 *       takes in the parameters.
 *   <li>A <em>seam</em> is an edge that one loop travels twice.
 *   <li>A <em>gap</em> is the distance from an edge to the surface.
 * </ul>
 */
@Internal
@NullMarked
package org.stepcheck.shape.face;

import org.jspecify.annotations.NullMarked;
import org.stepcheck.support.Internal;
