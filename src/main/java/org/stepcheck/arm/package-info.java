/** The ARM objects that a MIM file stands for, and the application modules' rules on them. */
@NullMarked
package org.stepcheck.arm;

import org.jspecify.annotations.NullMarked;
