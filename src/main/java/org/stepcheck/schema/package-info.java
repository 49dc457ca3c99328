/**
 * The dictionary of a schema: imports, inheritance, attribute layout, selects and allowed type
 * combinations. A declaration is parsed and resolved when first asked for; all is thread-safe.
 */
@NullMarked
package org.stepcheck.schema;

import org.jspecify.annotations.NullMarked;
