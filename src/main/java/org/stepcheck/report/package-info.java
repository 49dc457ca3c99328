/** The report formats. */
@NullMarked
package org.stepcheck.report;

import org.jspecify.annotations.NullMarked;
