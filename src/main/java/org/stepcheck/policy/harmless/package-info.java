/**
 * The conditions under which a fault does no harm. The first sentence on each class describes the
 * instances that meet it. The tables {@code harmless.tsv}, {@code exceptions.tsv} and {@code
 * errata.tsv} tie the conditions to rules and give the reasons.
 */
@Internal
@NullMarked
package org.stepcheck.policy.harmless;

import org.jspecify.annotations.NullMarked;
import org.stepcheck.support.Internal;
