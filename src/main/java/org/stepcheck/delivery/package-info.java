/**
 * Checks, describes or compares all the files of a delivery. Start at {@code BatchRunner}.
 *
 * <p>A <em>delivery</em> is the folder or archive that the user named. With {@code --follow},
 * references to other files are resolved inside it and never lead out of it. A <em>root</em> is a
 * file that following starts from.
 */
@Internal
@NullMarked
package org.stepcheck.delivery;

import org.jspecify.annotations.NullMarked;
import org.stepcheck.support.Internal;
