package org.stepcheck.part21;

import static java.util.stream.Collectors.joining;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;

/** Generates conforming instances, each with the {@link Meaning} that it must be read as. */
final class Populations {
  record Written(String text, String meaning) {}

  private Populations() {}

  static Arbitrary<List<Written>> any() {
    return Arbitraries.oneOf(
            Arbitraries.longs().between(1, 50), Arbitraries.longs().between(1, 1L << 50))
        .list()
        .uniqueElements()
        .ofMinSize(1)
        .ofMaxSize(8)
        .flatMap(ids -> bodies(ids).list().ofSize(ids.size()).map(bodies -> name(ids, bodies)));
  }

  private static List<Written> name(List<Long> ids, List<Written> bodies) {
    List<Written> instances = new ArrayList<>();
    for (int i = 0; i < ids.size(); i++) {
      String name = "#" + ids.get(i) + "=";
      instances.add(new Written(name + bodies.get(i).text() + ";", name + bodies.get(i).meaning()));
    }
    return instances;
  }

  private static Arbitrary<Written> bodies(List<Long> ids) {
    Arbitrary<Written> parameters = lists(values(ids, 3));
    Arbitrary<Written> simple =
        Combinators.combine(keywords(), parameters)
            .as((name, list) -> new Written(name + list.text(), name + list.meaning()));
    Arbitrary<Written> complex =
        Combinators.combine(parameters, gaps(), parameters)
            .as(
                (first, gap, second) ->
                    new Written(
                        "(BOX" + first.text() + gap + "B_LID" + second.text() + ")",
                        "BOX" + first.meaning() + "B_LID" + second.meaning()));
    return Arbitraries.oneOf(simple, complex);
  }

  private static Arbitrary<Written> values(List<Long> ids, int depth) {
    Arbitrary<Written> plain =
        Arbitraries.oneOf(
            Arbitraries.of("$", "*").map(Populations::verbatim),
            Arbitraries.longs().map(number -> verbatim(number.toString())),
            keywords().map(name -> verbatim("." + name + ".")),
            Arbitraries.of(ids).map(id -> verbatim("#" + id)),
            reals(),
            strings(),
            binaries());
    if (depth == 0) {
      return plain;
    }
    Arbitrary<Written> inner = values(ids, depth - 1);
    Arbitrary<Written> typed =
        Combinators.combine(keywords(), inner)
            .as((n, v) -> new Written(n + "(" + v.text() + ")", n + "(" + v.meaning() + ")"));
    return Arbitraries.oneOf(plain, plain, typed, lists(inner));
  }

  private static Arbitrary<Written> lists(Arbitrary<Written> items) {
    return Combinators.combine(items.list().ofMaxSize(4), gaps())
        .as(
            (list, gap) ->
                new Written(
                    list.stream().map(Written::text).collect(joining(gap + ",", "(" + gap, ")")),
                    list.stream().map(Written::meaning).collect(joining(",", "(", ")"))));
  }

  private static Arbitrary<String> gaps() {
    return Arbitraries.of("", "", " ", "/**/", " /* it's #1=A(); * / */ ");
  }

  private static Arbitrary<String> keywords() {
    return Arbitraries.of("A", "T", "E1", "POINT", "AXIS_2D", "_X", "DATA_SET", "ENDSEC_MARK");
  }

  static Arbitrary<Written> reals() {
    return Combinators.combine(
            Arbitraries.of("", "-", "+"),
            Arbitraries.strings().numeric().ofMinLength(1).ofMaxLength(20),
            Arbitraries.strings().numeric().ofMaxLength(20),
            Arbitraries.oneOf(
                Arbitraries.of("", "E+003"),
                Arbitraries.integers().between(-330, 280).map(power -> "E" + power)))
        .as((sign, whole, fraction, exponent) -> sign + whole + "." + fraction + exponent)
        .map(text -> new Written(text, Double.toString(Double.parseDouble(text))));
  }

  private static Arbitrary<Written> strings() {
    return Arbitraries.oneOf(
            Arbitraries.of("a", "S", " ", ";", "/*", "*/", "#1=A(", ")", ",", "\"", "ENDSEC;")
                .map(Populations::verbatim),
            Arbitraries.of(
                new Written("''", "'"),
                new Written("\\\\", "\\"),
                new Written("\\S\\'", "§"),
                new Written("\\S\\\\", "Ü"),
                new Written("\\X\\E9", "é"),
                new Written("\\X2\\8F7400E4\\X0\\", "轴ä"),
                new Written("\\X4\\0001F529\\X0\\", "🔩")))
        .list()
        .ofMaxSize(6)
        .map(
            pieces ->
                new Written(
                    pieces.stream().map(Written::text).collect(joining("", "'", "'")),
                    pieces.stream().map(Written::meaning).collect(joining("", "<", ">"))));
  }

  private static Arbitrary<Written> binaries() {
    return Arbitraries.strings()
        .withChars("01")
        .ofMaxLength(70)
        .map(
            bits -> {
              int padding = -bits.length() & 3;
              // A leading 1 keeps the leading zeros through the conversion.
              String hex = new BigInteger("1" + "0".repeat(padding) + bits, 2).toString(16);
              String digits = hex.substring(1).toUpperCase(Locale.ROOT);
              return new Written("\"" + padding + digits + "\"", "%" + bits);
            });
  }

  private static Written verbatim(String text) {
    return new Written(text, text);
  }
}
