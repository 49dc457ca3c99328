package org.stepcheck.advice;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.stepcheck.support.TsvTable;

/**
 * What a broken rule means, in plain words.
 *
 * @param problem a lower-case clause, which may quote an attribute as {@code {radius}}
 * @param impact whether it matters to an importer
 * @param fix what to do in the CAD system or its export dialog
 * @param exporter what the author of an exporter would change in the file; it may be empty
 */
public record RuleAdvice(String rule, String problem, String impact, String fix, String exporter) {
  /** The files under rules/. */
  static final List<String> TOPICS =
      List.of(
          "cad-geometry",
          "cad-shapes",
          "cad-products",
          "cad-presentation",
          "modules",
          "published",
          "solid",
          "solid-content",
          "assembly",
          "pmi",
          "properties",
          "quality",
          "overlap");

  private static final TsvTable TABLE = TsvTable.readFolder(RuleAdvice.class, "rules", TOPICS);
  private static final TsvTable RELABELLED =
      TsvTable.readFolder(RuleAdvice.class, "editions", List.of("relabelled"));

  /** Many rules have the same remedy in a CAD system. Their rows name it, as in {@code @sew}. */
  private static final TsvTable SHARED_FIXES = TsvTable.read(RuleAdvice.class, "shared-fixes.tsv");

  public static Optional<RuleAdvice> find(String rule) {
    TsvTable.Row row = TABLE.row(rule);
    return row == null
        ? Optional.empty()
        : Optional.of(
            new RuleAdvice(rule, row.cell(1), row.cell(2), fix(row.cell(3)), row.cell(4)));
  }

  private static String fix(String cell) {
    TsvTable.Row shared = SHARED_FIXES.row(cell);
    return shared == null ? cell : shared.cell(1);
  }

  /** Finds the advice for a rule by the label that one edition gives it. */
  public static Optional<RuleAdvice> find(String rule, String edition) {
    return find(usualName(rule, edition))
        .map(found -> new RuleAdvice(rule, found.problem, found.impact, found.fix, found.exporter));
  }

  /** Translates one edition's name for a rule into the name that most editions give it. */
  public static String usualName(String rule, String edition) {
    TsvTable.Row relabelled = RELABELLED.row(edition + ":" + rule);
    return relabelled == null ? rule : relabelled.cell(1);
  }

  public static List<String> rules() {
    return TABLE.keys();
  }

  /** The problem, with each quoted attribute replaced by what the function gives for its name. */
  public String problem(UnaryOperator<String> valueOf) {
    StringBuilder text = new StringBuilder();
    int from = 0;
    for (int open = problem.indexOf('{'); open >= 0; open = problem.indexOf('{', from)) {
      int close = problem.indexOf('}', open);
      if (close < 0) {
        break;
      }
      text.append(problem, from, open).append(valueOf.apply(problem.substring(open + 1, close)));
      from = close + 1;
    }
    return text.append(problem, from, problem.length()).toString();
  }
}
