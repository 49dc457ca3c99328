package org.stepcheck.shape.proximity.crossing;

import org.stepcheck.geometry.Vector;

/**
 * Two faces that run through each other, or one that runs through itself.
 *
 * @param face the instance of the smaller face
 * @param other that of the other face, or of the same
 * @param place a point of both, where the crossing is deepest
 * @param depth how far one of them would have to be cut back there, in millimetres
 */
public record Crossing(int face, int other, Vector place, double depth) {}
