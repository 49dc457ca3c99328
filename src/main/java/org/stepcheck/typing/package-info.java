/**
 * Binds the entity names of a file to the types of a schema, and checks every value against them.
 */
@NullMarked
package org.stepcheck.typing;

import org.jspecify.annotations.NullMarked;
