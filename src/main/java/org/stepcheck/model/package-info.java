/** Typed instances by attribute name, for callers who want ease more than speed. */
@NullMarked
package org.stepcheck.model;

import org.jspecify.annotations.NullMarked;
