/**
 * Evaluates EXPRESS. Start at {@link org.stepcheck.eval.Program}, which holds a schema's compiled
 * rules, and {@link org.stepcheck.eval.Evaluator}, which runs them on one thread.
 *
 * <h2>The way of a rule</h2>
 *
 * <pre>
 * compile          turns its syntax tree into nodes and statements, when a file first needs it
 * proof            tries to show, in a large file, that it holds for all instances at once
 * cache            gives a verdict or a result that is already known
 * node, statement  evaluate it on one instance, and give a value (package value)
 *   attribute        reads the file for them
 *   shortcut         stands in for slow published functions, queries and loops
 * explain          says why it failed, for a finding that is shown
 * </pre>
 *
 * <ul>
 *   <li>A <em>frame</em> is the array that holds the variables of one call, each at a fixed slot.
 *   <li>The <em>subject</em> is the instance or value that a rule is tested on. It is
 *       <em>anonymous</em> while the rule has learnt only things that may be true of other
 *       instances too.
 *   <li>A <em>step</em> is one call or one round of a loop. Each rule has a budget of them.
 * </ul>
 *
 * <h2>Which cache keeps what</h2>
 *
 * <p>Each belongs to one thread and one file. {@code ThreadCaches} holds those that serve all
 * rules.
 *
 * <pre>
 * Cache                Keeps                          By                            In doubt
 * CachingRuleTester    a rule's verdict               what it learnt of its subject not kept
 * FunctionResultCache  a function's result            its arguments                 kept, with the flag
 * RepeatedWorkCache    what a long query or loop gave the values that it reads      kept, with the flag
 * RecentTests          a query's test of one member   the query and the member      not kept
 * EqualityCache        whether two instances are =    the pair                      kept only if FALSE
 * ThreadCaches         long lists; a derived array    the attribute and instance    not kept
 * </pre>
 *
 * <h2>How doubt travels</h2>
 *
 * <p><em>Doubt</em> is the flag {@code Evaluator.doubtful}. It keeps one fault from giving several
 * findings, and a partial schema from raising false alarms.
 *
 * <ol>
 *   <li>The typer marks each value that is faulty, or that the schema does not cover.
 *   <li>Reading such a value, or the types of an untyped instance, sets the flag and gives {@code
 *       ?}.
 *   <li>From then on the result means nothing, so loops, queries and calls return at once.
 *   <li>Only what is decided without the doubtful value clears the flag: an AND with a FALSE
 *       operand, an OR with a TRUE one, and two instances that differ elsewhere.
 *   <li>A cache or a shortcut leaves the flag as the code that it stands for would. A proof gives
 *       up.
 *   <li>A rule that ends in doubt is {@link org.stepcheck.eval.Verdict#SKIPPED}: counted, but not
 *       reported.
 * </ol>
 */
@NullMarked
package org.stepcheck.eval;

import org.jspecify.annotations.NullMarked;
