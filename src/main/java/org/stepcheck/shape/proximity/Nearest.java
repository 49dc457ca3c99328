package org.stepcheck.shape.proximity;

import org.jspecify.annotations.Nullable;
import org.stepcheck.geometry.Vector;
import org.stepcheck.shape.brep.Edge;

/**
 * The point of a face or a body that is nearest to some point.
 *
 * @param normal the face's unit normal there, on the side that its loops give it; on the axis at an
 *     apex
 * @param face the instance of the face, or of the tessellated face
 * @param edge the edge on which the point lies, or null inside the face and on a mesh
 */
public record Nearest(
    Vector point, double distance, Vector normal, int face, @Nullable Edge edge) {}
