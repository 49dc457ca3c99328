/** The {@code solid} pack: what ISO 10303-42 demands of a shape in prose alone. */
@NullMarked
package org.stepcheck.rule.solid;

import org.jspecify.annotations.NullMarked;
