/** What changed between two models, as plain records. The subpackages work them out. */
@NullMarked
package org.stepcheck.compare;

import org.jspecify.annotations.NullMarked;
