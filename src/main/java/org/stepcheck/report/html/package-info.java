/** The HTML report: one page that carries its data, style and script. */
@NullMarked
package org.stepcheck.report.html;

import org.jspecify.annotations.NullMarked;
