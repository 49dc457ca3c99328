/** What every stage reports: a finding, its severity and its place. */
@NullMarked
package org.stepcheck.finding;

import org.jspecify.annotations.NullMarked;
