/** Finds the schema for a file: named, on the path, installed or built in. Installs schemas too. */
@NullMarked
package org.stepcheck.catalog;

import org.jspecify.annotations.NullMarked;
