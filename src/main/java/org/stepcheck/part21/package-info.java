/**
 * Bytes to the instance graph (ISO 10303-21, all three editions). Knows no schema.
 *
 * <p>The stream is cut into segments at instance boundaries. Each segment loses its line breaks,
 * which mean nothing in Part 21, and is parsed on its own; then the results are linked.
 */
@NullMarked
package org.stepcheck.part21;

import org.jspecify.annotations.NullMarked;
