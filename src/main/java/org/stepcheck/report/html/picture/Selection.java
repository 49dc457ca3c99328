package org.stepcheck.report.html.picture;

import java.util.List;

/**
 * Faces, bodies, components or products that are marked together, as for a change.
 *
 * @param instances their #ids
 * @param within the #ids of usages; only the copies that lie in all of them are marked
 */
public record Selection(List<Long> instances, List<Long> within) {}
