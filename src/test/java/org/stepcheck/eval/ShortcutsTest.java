package org.stepcheck.eval;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stepcheck.eval.shortcut.FunctionFingerprint;
import org.stepcheck.rule.RuleFixture;
import org.stepcheck.rule.RuleOptions;
import org.stepcheck.rule.engine.RuleEngine;
import org.stepcheck.rule.engine.RuleResults;
import org.stepcheck.schema.Algorithm;
import org.stepcheck.schema.Schema;

/** Which functions get a shortcut, and that it saves steps. */
class ShortcutsTest {
  private static final List<String> FUNCTIONS =
      List.of("distinct", "items_above", "holders", "lies_in", "is_acyclic");
  private static final int MANY = 300;

  /** The entities and functions of the test schema, without its rules. */
  private static final String RULELESS =
      Graphs.declarations().replaceAll("(?s)\nRULE .*|WHERE\n.*?(?=END_ENTITY)", "");

  /** Items #1 to #300 hold one another in a chain, and so do definitions #2001 to #2300. */
  private static final String CHAINS =
      "#1=CARTESIAN_POINT('',(0.));#500=REPRESENTATION_CONTEXT('','');"
          + "#501=REPRESENTATION('',(#300),#500);#502=APPLICATION_CONTEXT('');"
          + "#503=PRODUCT_CONTEXT('',#502,'');#504=PRODUCT('','','',(#503));"
          + "#505=PRODUCT_DEFINITION_FORMATION('','',#504);"
          + "#506=PRODUCT_DEFINITION_CONTEXT('',#502,'');"
          + RuleFixture.instances(
              2,
              MANY,
              id -> "COMPOUND_REPRESENTATION_ITEM('',SET_REPRESENTATION_ITEM((#" + (id - 1) + ")))")
          + RuleFixture.instances(2001, 2000 + MANY, id -> "PRODUCT_DEFINITION('',$,#505,#506)")
          + RuleFixture.instances(
              3002,
              3000 + MANY,
              id ->
                  "PRODUCT_DEFINITION_RELATIONSHIP('','','',#%d,#%d)"
                      .formatted(id - 1000, id - 1001));

  private static Algorithm function(Schema schema, String name) {
    return (Algorithm) schema.scope().lookup(name);
  }

  private static boolean hasShortcut(Schema schema, String name) {
    return Graphs.program(schema).routine(function(schema, name)).code().shortcut() != null;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "distinct",
        "items_above",
        "holders",
        "lies_in",
        "is_acyclic",
        "is_in_own_copy",
        "meets_none_twice",
        "is_placed_inwards",
        "across",
        "knots_fit"
      })
  void eachFunctionOfTheTestSchemaIsListed(String name) {
    Schema schema = RuleFixture.schema(Graphs.declarations());
    assertThat(hasShortcut(schema, name))
        .as(
            "graphs-shortcuts.tsv lists %s for %s",
            new FunctionFingerprint(function(schema, name)).hash(), name)
        .isTrue();
  }

  @Test
  void namesLayoutAndRemarksDoNotMatter() {
    Schema schema =
        RuleFixture.schema(
            Graphs.declarations()
                .replace("items_above", "climb")
                .replace("frontier", "FRONT (* so far *)\n")
                .replace("'S.REPRESENTATION.", "'S.' + 'REPRESENTATION."));
    assertThat(List.of("climb", "holders", "lies_in")).allMatch(name -> hasShortcut(schema, name));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          next : INTEGER := 1;    | next : INTEGER := 2;    | distinct items_above holders
          kept : SET              | kept : BAG              | distinct items_above holders
          'S.FOUNDED_ITEM'        | 'S.REPRESENTATION_MAP'  | items_above holders
          barred - start          | barred + start          | items_above holders
          TO 1 BY -1              | TO 2 BY -1              | holders
          USEDIN(reached[k], 'S.  | USEDIN(reached[k], 'T.  | holders
          lies_in(user, space)    | lies_in(start, space)   | lies_in
          := link.relating_       | := link.related_        | is_acyclic
          """)
  void aChangedFunctionAndItsCallersAreInterpreted(String from, String to, String interpreted) {
    Schema schema = RuleFixture.schema(Graphs.declarations().replace(from, to));
    assertThat(FUNCTIONS)
        .filteredOn(name -> !hasShortcut(schema, name))
        .containsExactly(interpreted.split(" "));
  }

  @Test
  void aChangedFunctionGivesItsOwnAnswer() {
    String declarations =
        RULELESS
            + "RULE r FOR (cartesian_point);"
            + "WHERE held : SIZEOF(holders(cartesian_point[1])) = 1; END_RULE;";
    assertThat(RuleFixture.brief(run(declarations, CHAINS))).isEmpty();
    assertThat(
            RuleFixture.brief(
                run(declarations.replace("found + USEDIN", "found * USEDIN"), CHAINS)))
        .containsExactly("r.held");
  }

  /** Each rule holds, but as written takes more steps than it is given. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "SIZEOF(distinct(definitions)) = 300",
        "SIZEOF(items_above(item, [])) = 299",
        "SIZEOF(holders(item)) = 1",
        "lies_in(item, space)",
        "is_acyclic(link, [link.related_product_definition], 'S.PRODUCT_DEFINITION_RELATIONSHIP')",
        "fibonacci(30) = 832040"
      })
  void aShortcutIsTaken(String rule) {
    String declarations =
        RULELESS
            + """
            FUNCTION fibonacci(n : INTEGER) : INTEGER;
              IF n < 2 THEN RETURN (n); END_IF;
              RETURN (fibonacci(n - 1) + fibonacci(n - 2));
            END_FUNCTION;
            ENTITY probe;
              item : representation_item;
              space : representation_context;
              link : product_definition_relationship;
              version : product_definition_formation;
            DERIVE definitions : BAG OF product_definition := USEDIN(version, 'S.PRODUCT_DEFINITION.FORMATION');
            WHERE %s;
            END_ENTITY;
            """
                .formatted(rule);
    assertOnlyShortcutsFinish(declarations, CHAINS + "#600=PROBE(#1,#500,#3002,#505);", MANY);
  }

  /** A thousand members, each tried against all, take more steps than a global rule is given. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "r <* representation | r.items[1] :=: p",
        "r <* representation | (r.name = '') AND (p.name = r.items[1].name)",
        "r <* representation | p IN r.items",
        "r <* representation | r IN USEDIN(p, '')",
        "c <* representation_context | lies_in(p, c)"
      })
  void aNestedScanBecomesALookUp(String query) {
    String declarations =
        RULELESS
            + """
            RULE one_each FOR (cartesian_point, representation, representation_context);
            WHERE SIZEOF(QUERY(p <* cartesian_point | SIZEOF(QUERY(%s)) = 1)) = 1000;
            END_RULE;
            """
                .formatted(query);
    String data =
        RuleFixture.instances(1, 1000, id -> "CARTESIAN_POINT('" + id + "',(0.))")
            + RuleFixture.instances(1001, 2000, id -> "REPRESENTATION_CONTEXT('','')")
            + RuleFixture.instances(
                2001, 3000, id -> "REPRESENTATION('',(#%d),#%d)".formatted(id - 2000, id - 1000));
    assertOnlyShortcutsFinish(declarations, data, 1);
  }

  /** Each rule is written as a search through a thousand members for each of a thousand. */
  @ParameterizedTest
  @ValueSource(
      strings = {
"""
REPEAT i := 1 TO SIZEOF(representation); REPEAT j := 1 TO SIZEOF(representation);
  IF i <> j THEN IF representation[i].items = representation[j].items THEN
    fine := FALSE;
  END_IF; END_IF;
END_REPEAT; END_REPEAT;
""",
"""
REPEAT i := 1 TO SIZEOF(representation); REPEAT j := 1 TO SIZEOF(cartesian_point) WHILE fine;
  IF cartesian_point[j] IN representation[i].items THEN fine := i = j; END_IF;
END_REPEAT; END_REPEAT;
""",
"""
REPEAT i := 1 TO SIZEOF(representation); REPEAT j := 1 TO SIZEOF(cartesian_point);
  fine := fine AND (cartesian_point[j].name <> '');
END_REPEAT; END_REPEAT;
""",
"""
fine := 0 = SIZEOF(QUERY(r <* representation | 1000 <> SIZEOF(QUERY(other <*
  r.context_of_items.representations_in_context | other.name <> 'x'))));
"""
      })
  void aRepeatedSearchIsMadeOnce(String body) {
    String declarations =
        RULELESS
            +
"""
RULE searches FOR (cartesian_point, representation);
LOCAL fine : LOGICAL := TRUE; END_LOCAL;
%s
WHERE fine;
END_RULE;
"""
                .formatted(body);
    String data =
        "#9000=REPRESENTATION_CONTEXT('','');"
            + RuleFixture.instances(1, 1000, id -> "CARTESIAN_POINT('" + id + "',(0.))")
            + RuleFixture.instances(
                1001, 2000, id -> "REPRESENTATION('',(#%d),#9000)".formatted(id - 1000));
    assertOnlyShortcutsFinish(declarations, data, 1);
  }

  @Test
  void aSharedMemberIsTestedOnce() {
    String declarations =
"""
ENTITY style; parts : LIST OF INTEGER; END_ENTITY;
ENTITY styled; styles : LIST OF style; END_ENTITY;
ENTITY picture; items : LIST OF styled;
WHERE SIZEOF(QUERY(item <* items | SIZEOF(QUERY(s <* item.styles |
  SIZEOF(QUERY(part <* s.parts | part < 0)) > 0)) > 0)) = 0;
END_ENTITY;
""";
    String items =
        IntStream.rangeClosed(1, 500).mapToObj(id -> "#" + id).collect(Collectors.joining(","));
    String data =
        "#900=STYLE(("
            + "1,".repeat(39)
            + "1));#901=PICTURE(("
            + items
            + "));"
            + RuleFixture.instances(1, 500, id -> "STYLED((#900))");
    assertOnlyShortcutsFinish(declarations, data, 5000);
  }

  private static void assertOnlyShortcutsFinish(String declarations, String data, long maxSteps) {
    RuleResults quick = run(declarations, data, RuleFixture.options(1, true, maxSteps));
    assertThat(quick.findings()).isEmpty();
    assertThat(quick.skipped()).isZero();
    assertThat(RuleFixture.brief(run(declarations, data, RuleFixture.options(1, false, maxSteps))))
        .singleElement()
        .asString()
        .startsWith("limit-exceeded");
    RuleOptions patient = RuleFixture.options(1, false, RuleOptions.DEFAULT_MAX_STEPS);
    assertThat(run(declarations, data, patient).findings()).isEmpty();
  }

  private static RuleResults run(String declarations, String data) {
    return run(declarations, data, RuleOptions.DEFAULT);
  }

  private static RuleResults run(String declarations, String data, RuleOptions options) {
    Schema schema = RuleFixture.schema(declarations);
    return new RuleEngine(Graphs.program(schema))
        .run(RuleFixture.population(schema, data), List.of(), options);
  }
}
