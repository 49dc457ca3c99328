/** EXPRESS text (ISO 10303-11:2004) to syntax trees. Names come out in lower case. */
@NullMarked
package org.stepcheck.express;

import org.jspecify.annotations.NullMarked;
