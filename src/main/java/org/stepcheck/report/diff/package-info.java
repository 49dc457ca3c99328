/** Writes a comparison as text, JSON or Markdown. */
@Internal
@NullMarked
package org.stepcheck.report.diff;

import org.jspecify.annotations.NullMarked;
import org.stepcheck.support.Internal;
