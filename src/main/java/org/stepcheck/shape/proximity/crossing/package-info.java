/**
 * Finds where the faces of one body cross. {@link CrossingSearch} is the way in for exact geometry,
 * and {@link MeshCrossings} for triangles. {@code docs/contributing/proximity.md} has the method.
 *
 * <ul>
 *   <li>The <em>noise</em> of a face is the distance within which its data says nothing: the file's
 *       uncertainty, and the gaps between the face and its edges.
 *   <li>A <em>free-form</em> surface is any but a plane, cylinder, cone, sphere or torus.
 *   <li>A <em>seed</em> is a pair of points, one on each surface, near which the two may cross.
 * </ul>
 */
@Internal
@NullMarked
package org.stepcheck.shape.proximity.crossing;

import org.jspecify.annotations.NullMarked;
import org.stepcheck.support.Internal;
