/** Writes a comparison as text, JSON or Markdown. */
@NullMarked
package org.stepcheck.report.diff;

import org.jspecify.annotations.NullMarked;
