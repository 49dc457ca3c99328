/**
 * The {@link org.stepcheck.rule.Rule} interface, the engine, and one class for each family of
 * rules.
 */
@NullMarked
package org.stepcheck.rule;

import org.jspecify.annotations.NullMarked;
