package org.stepcheck.finding;

/**
 * A point of the model at which a finding lies, in millimetres.
 *
 * @param owner the #id of the body, or of the top product's definition, in whose coordinates the
 *     point is given. A point of a body stands for that point of each placed copy.
 */
public record Spot(long owner, double x, double y, double z) {}
