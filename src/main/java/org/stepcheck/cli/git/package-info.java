/** Runs git: to read the files of a commit, and to make step-check git's way to compare models. */
@Internal
@NullMarked
package org.stepcheck.cli.git;

import org.jspecify.annotations.NullMarked;
import org.stepcheck.support.Internal;
