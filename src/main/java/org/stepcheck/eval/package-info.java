/**
 * Evaluates EXPRESS. A rule or function is compiled when first needed, to a tree of small nodes
 * with names resolved to slots.
 *
 * <p>Reading a value that is broken or not covered raises the evaluator's doubt. From then on the
 * result means nothing, so loops, queries and calls return at once; only AND and OR can settle the
 * doubt again. A rule that ends in doubt is not reported.
 */
@NullMarked
package org.stepcheck.eval;

import org.jspecify.annotations.NullMarked;
