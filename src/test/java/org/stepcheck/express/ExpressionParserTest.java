package org.stepcheck.express;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExpressionParserTest {
  private static Expression parse(String text) {
    Lexer lexer = new Lexer(ExpressText.of("e.exp", text + ";"), 0);
    Expression expression = new ExpressionParser(lexer).expression();
    lexer.expect(";");
    return expression;
  }

  /** Every operator in front of its operands. */
  private static String grouping(Expression expression) {
    String operands =
        expression.operands().stream()
            .map(ExpressionParserTest::grouping)
            .collect(Collectors.joining(" ", "(", ")"));
    if (expression instanceof Expression.Binary binary) {
      return binary.operator().symbol() + operands;
    }
    return expression instanceof Expression.Unary unary
        ? unary.operator().symbol() + operands
        : ExpressionPrinter.print(expression);
  }

  @ParameterizedTest
  @CsvSource({
    "a + b * c, +(a *(b c))",
    "a - b - c, -(-(a b) c)",
    "a / b MOD c, mod(/(a b) c)",
    "a OR b AND c, or(a and(b c))",
    "a * b ** c, *(a **(b c))",
    "-2 ** 2, **(-(2) 2)",
    "NOT a IN b, in(not(a) b)",
    "a = b OR c, =(a or(b c))",
    "a || b :<>: c, :<>:(||(a b) c)",
    "-a.b[1], -(a.b[1])",
    "a (* b (* c *) *) + d, +(a d)"
  })
  void bindsAsTheGrammarSays(String text, String expected) {
    assertThat(grouping(parse(text))).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      quoteCharacter = '`',
      textBlock =
          """
          12, INTEGER, 12
          1., REAL, 1.
          1.5e-3, REAL, 1.5e-3
          %0110, BINARY, 0110
          'it''s', STRING, it's
          '(* -- ;', STRING, (* -- ;
          'AND', STRING, AND
          "00000041000000E9", STRING, Aé
          Unknown, LOGICAL, unknown
          ?, INDETERMINATE, ?
          """)
  void readsLiterals(String text, Expression.LiteralKind kind, String value) {
    assertThat(parse(text)).isEqualTo(new Expression.Literal(0, kind, value));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "SIZEOF(QUERY(i <* SELF\\bin.items | NOT ('S.NAIL' IN TYPEOF(i)))) = 0",
        "{0 <= a[1:2] < b}",
        "[1, 'it''s':3, %01, []]",
        "a - (b - c)",
        "(a ** b) ** c",
        "(a = b) = TRUE",
        "a() || b(?)"
      })
  void printsWhatItRead(String text) {
    assertThat(ExpressionPrinter.print(parse(text))).isEqualTo(text);
  }

  @ParameterizedTest
  @CsvSource(
      quoteCharacter = '`',
      textBlock =
          """
          a < b < c, 1:7: expected ';' but found '<'
          a ** b ** c, 1:8: expected ';' but found '**'
          {1 > a > 0}, 1:4: expected '<' but found '>'
          a + END_IF, 1:5: expected an expression but found 'END_IF'
          a + 'b, 1:5: this string has no closing apostrophe
          "text", 1:1: a string in double quotes holds eight hex digits
          "FFFFFFFF", 1:1: a string in double quotes holds eight hex digits
          %2, 1:1: expected zeros and ones
          a != b, 1:3: '!' has no place in EXPRESS
          """)
  void saysWhatIsWrongAndWhere(String text, String message) {
    assertThatThrownBy(() -> parse(text))
        .isInstanceOf(SchemaException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource({"(, )", "[, ]", "f(, )", "NOT(, )", "+, ''", "'', +a", "'', .a", "'', [1]"})
  void limitsDepth(String before, String after) {
    assertThat(parse(before.repeat(200) + "a" + after.repeat(200))).isNotNull();
    assertTooDeep(before.repeat(50_000) + "a" + after.repeat(50_000));
  }

  @Test
  void chainsInsideChainsAddUp() {
    assertTooDeep("(".repeat(200) + "a" + ("+a".repeat(300) + ")").repeat(200));
  }

  @Test
  void neighboursDoNotAddUp() {
    assertThat(parse("[" + "a.b + c, ".repeat(5000) + "d]").operands()).hasSize(5001);
  }

  private static void assertTooDeep(String text) {
    assertThatThrownBy(() -> parse(text))
        .isInstanceOf(SchemaException.class)
        .hasMessageContaining("more than 600 deep");
  }
}
