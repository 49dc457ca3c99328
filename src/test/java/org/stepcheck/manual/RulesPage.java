package org.stepcheck.manual;

import java.util.List;
import org.stepcheck.advice.CodeAdvice;
import org.stepcheck.advice.RuleAdvice;
import org.stepcheck.finding.Category;
import org.stepcheck.support.TsvTable;

/** Writes docs/rules.md from the advice tables. */
final class RulesPage {
  private static final String INTRODUCTION =
      """
      <!-- Generated from the advice tables; see CONTRIBUTING.md. -->
      # Rules and codes

      A finding ends with a name in brackets: its rule or, if it has none, its code. This page says in one line what
      each name means. `step-check explain NAME` adds why it matters and how to mend the file. The same names work in
      `--select`, `--ignore` and the [configuration](configuration.md).

      - [Rules of the packs](#rules-of-the-packs) judge the model itself.
      - [Rules of the schemas](#rules-of-the-schemas) come from the standards.
      - [Codes](#codes) name all other findings.
      """;
  private static final String PACKS =
      """
      ## Rules of the packs

      [The packs](packs.md) gives the limits that these rules apply, and says when a fault is only a warning.
      """;
  private static final String SCHEMAS =
      """
      ## Rules of the schemas

      These are the rules of the built-in schemas, and those of the published ones that step-check has plain words for.
      A published schema has many more, which are reported with their EXPRESS text. Whether a broken rule is an error
      depends on its [area](severities.md#areas). A name in braces stands for the value of that attribute.
      """;
  private static final String CODES =
      """
      ## Codes

      Every finding has a code, and every code belongs to one category. A category's name selects all its codes.
      """;

  /** A heading, and the table under {@code advice/rules} that is listed below it. */
  private record Group(String heading, String table) {}

  private static final List<Group> PACK_GROUPS =
      List.of(
          new Group("Solids and surfaces", "solid"),
          new Group("Units, meshes and empty exports", "solid-content"),
          new Group("Assemblies", "assembly"),
          new Group("Dimensions, tolerances and datums", "pmi"),
          new Group("Validation properties", "properties"),
          new Group("The quality of a shape", "quality"),
          new Group("Solids that overlap", "overlap"));
  private static final List<Group> SCHEMA_GROUPS =
      List.of(
          new Group("Points, curves and surfaces", "cad-geometry"),
          new Group("Topology and representations", "cad-shapes"),
          new Group("Units, products and dates", "cad-products"),
          new Group("Styles and PMI", "cad-presentation"),
          new Group("Application modules", "modules"),
          new Group("Further rules of the published schemas", "published"));

  private final StringBuilder page = new StringBuilder(INTRODUCTION);

  private RulesPage() {}

  static String text() {
    RulesPage writer = new RulesPage();
    writer.rules(PACKS, PACK_GROUPS);
    writer.rules(SCHEMAS, SCHEMA_GROUPS);
    writer.codes();
    return writer.page.toString();
  }

  private void rules(String introduction, List<Group> groups) {
    page.append('\n').append(introduction);
    for (Group group : groups) {
      startTable(group.heading(), "Rule");
      TsvTable.readFolder(RuleAdvice.class, "rules", List.of(group.table())).keys().stream()
          .sorted()
          .forEach(rule -> row(rule, problem(rule)));
    }
  }

  /** The words for a rule of a type have no subject, because a finding names the value. */
  private static String problem(String rule) {
    String problem = RuleAdvice.find(rule).orElseThrow().problem(name -> "`{" + name + "}`");
    return problem.startsWith("must ") || problem.startsWith("may ")
        ? "the value is out of range: it " + problem
        : problem;
  }

  private void codes() {
    page.append('\n').append(CODES);
    List<CodeAdvice> codes =
        CodeAdvice.codes().stream().sorted().map(c -> CodeAdvice.find(c).orElseThrow()).toList();
    for (Category category : Category.values()) {
      startTable("`" + category.label() + "`: " + subject(category), "Code");
      codes.stream()
          .filter(code -> code.category().equals(category.label()))
          .forEach(code -> row(code.code(), code.summary()));
    }
  }

  private static String subject(Category category) {
    return switch (category) {
      case INPUT -> "the file cannot be read as STEP";
      case SYNTAX -> "syntax and encoding";
      case HEADER -> "the header";
      case REFERENCE -> "references to instances and to other files";
      case TYPE -> "entities and their values";
      case SUBTYPE -> "combinations of entities";
      case INVERSE -> "how often an instance is used";
      case WHERE -> "rules on one instance";
      case UNIQUE -> "values that must be unique";
      case GLOBAL -> "rules on the whole file";
      case PACK -> "packs and plug-ins";
      case COVERAGE -> "what was not checked";
    };
  }

  private void startTable(String heading, String kind) {
    page.append("\n### %s\n\n| %s | Meaning |\n|---|---|\n".formatted(heading, kind));
  }

  private void row(String name, String meaning) {
    String escaped = meaning.replaceAll("[\\\\|*<]", "\\\\$0");
    page.append("| `%s` | %s%s |\n".formatted(name, capital(escaped), escaped.substring(1)));
  }

  /** A sentence that starts with the name of an attribute keeps that name as it is. */
  private static char capital(String text) {
    boolean isAttribute = text.matches("(\\w*[_\\d]\\w*|npoints|pnindex|[uv]sense) .*");
    return isAttribute ? text.charAt(0) : Character.toUpperCase(text.charAt(0));
  }
}
