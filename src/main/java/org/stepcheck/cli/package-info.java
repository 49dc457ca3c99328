/** The command line. */
@NullMarked
package org.stepcheck.cli;

import org.jspecify.annotations.NullMarked;
