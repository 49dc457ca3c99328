package org.stepcheck.report;

import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.stepcheck.CheckedFile;
import org.stepcheck.finding.Finding;
import org.stepcheck.finding.Severity;

/**
 * What the text report shows.
 *
 * @param shown which findings are listed; the summary counts the others too
 * @param maxPerRule how many examples of a rule are listed: 0 for all, null for the default
 * @param quiet whether files that pass are left out
 * @param brief whether each kind of warning or note gets one line for the whole run
 * @param symbols whether the reader can see symbols such as ⌖; if not, they become words
 * @param named which files of a brief report get their verdict even if they have nothing to say
 * @param fullNotice whether a partial schema gets its full notice, and not just a short line
 */
public record TextOptions(
    boolean coloured,
    Predicate<Finding> shown,
    @Nullable Integer maxPerRule,
    boolean quiet,
    boolean brief,
    boolean symbols,
    Predicate<CheckedFile> named,
    boolean fullNotice) {
  private static final int ERROR_EXAMPLES = 5;
  private static final int OTHER_EXAMPLES = 1;

  /** Every finding of every file, without colour. */
  public static final TextOptions ALL = new TextOptions(false, finding -> true, 0, false);

  /** Options that show warnings in full, and symbols as they are. */
  public TextOptions(
      boolean coloured, Predicate<Finding> shown, @Nullable Integer maxPerRule, boolean quiet) {
    this(coloured, shown, maxPerRule, quiet, false, true);
  }

  /** Options that name every file, and give a partial schema its full notice. */
  public TextOptions(
      boolean coloured,
      Predicate<Finding> shown,
      @Nullable Integer maxPerRule,
      boolean quiet,
      boolean brief,
      boolean symbols) {
    this(coloured, shown, maxPerRule, quiet, brief, symbols, file -> true, true);
  }

  int examples(Severity severity) {
    if (maxPerRule == null) {
      return severity == Severity.ERROR ? ERROR_EXAMPLES : OTHER_EXAMPLES;
    }
    return maxPerRule == 0 ? Integer.MAX_VALUE : maxPerRule;
  }
}
