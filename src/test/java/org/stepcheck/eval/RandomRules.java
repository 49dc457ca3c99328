package org.stepcheck.eval;

import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.stepcheck.rule.RuleFixture;

/** Conditions and files for {@code proofs.exp}. */
final class RandomRules {
  private final Random random;

  RandomRules(Random random) {
    this.random = random;
  }

  /** Each attribute draws on few values, as in an export, so that many conditions always hold. */
  String data() {
    int count = 1 + random.nextInt(5);
    Supplier<String> entity = few("PART", "PIN", "PLATE");
    Supplier<String> reference = () -> "#" + (1 + random.nextInt(count));
    List<Supplier<String>> values =
        List.of(
            few("''", "'a'", "'b'", "'a'", "'b'", "7"),
            few("$", "0", "1", "2", "3"),
            few(".FLAT.", ".ROUND."),
            few(".T.", ".F.", ".U."),
            few("$", "$", "#", "#", "#", "#8", "#9"),
            few("()", "(#)", "(#,#)", "(#,#,#)"),
            few("()", "(1.)", "(0.,2.)"),
            few("$", "#", "WIDTH(1.)", "LABEL('a')"));
    String parts =
        RuleFixture.instances(
            1,
            count,
            id -> {
              StringJoiner record = new StringJoiner(",", entity.get() + "(", ")");
              for (Supplier<String> value : values) {
                record.add(filled(value.get(), reference));
              }
              return record.toString();
            });
    return parts + any("", "", "#7=HOLDER(#1);", "#8=UNHEARD_OF(#1);");
  }

  String condition(String subject, int depth) {
    return switch (random.nextInt(depth == 0 ? 9 : 13)) {
      case 0, 1 -> "'S.%s' IN TYPEOF(%s)".formatted(type(), anything(subject));
      case 2 -> "EXISTS(%s)".formatted(anything(subject));
      case 3, 4 -> number(subject, depth) + operator() + any("0", "1", "2", "1.5", "?");
      case 5 -> number(subject, 0) + operator() + number(subject, 0);
      case 6 ->
          anything(subject) + operator() + any("'a'", "''", "flat", "TRUE", anything(subject));
      case 7 -> anything(subject) + " IN " + any("['a', 'b']", "['', ?]", "[0, 1]", "[]");
      case 8 -> part(subject) + ".kept";
      case 9 -> "NOT (%s)".formatted(condition(subject, depth - 1));
      case 10 -> count(subject, depth) + operator() + any("0", "1");
      default ->
          "(%s) %s (%s)"
              .formatted(
                  condition(subject, depth - 1), any("AND", "OR"), condition(subject, depth - 1));
    };
  }

  private String number(String subject, int depth) {
    return switch (random.nextInt(depth == 0 ? 4 : 5)) {
      case 0 -> part(subject) + any(".size", ".count", ".numbers[1]");
      case 1 -> "SIZEOF(%s)".formatted(any(parts(subject), anything(subject)));
      case 2 -> "distinct(%s)".formatted(parts(subject));
      case 3 ->
          "SIZEOF(['S.%s', 'S.%s'] * TYPEOF(%s))".formatted(type(), type(), anything(subject));
      default -> count(subject, depth);
    };
  }

  private String count(String subject, int depth) {
    String member = "m" + depth;
    String query =
        "QUERY(%s <* %s | %s)"
            .formatted(member, parts(subject), condition(any(member, member, subject), depth - 1));
    return any("SIZEOF(%s)", "SIZEOF(%s)", "distinct(%s)").formatted(query);
  }

  private String parts(String subject) {
    return any("%s.others", "%s.others", "USEDIN(%s, 'S.PART.NEXT')", "USEDIN(%s, 'S.HOLDER.HELD')")
        .formatted(part(subject));
  }

  private String part(String subject) {
    return subject
        + any("", "", "", "", ".next", ".others[1]", ".others[2]", ".chosen", ".last", ".more");
  }

  private String anything(String subject) {
    return part(subject)
        + any("", "", ".name", ".name[1]", ".size", ".form", ".kept", ".more", "\\pin.name");
  }

  private String type() {
    return any("PART", "PIN", "PLATE", "WIDTH", "LABEL", "EXTRA");
  }

  private String operator() {
    return any(" = ", " = ", " <> ", " < ", " <= ", " > ", " >= ");
  }

  private String any(String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private Supplier<String> few(String... choices) {
    String usual = any(choices);
    String other = any(usual, any(choices));
    return () -> any(usual, other);
  }

  /** Puts a reference in place of each bare {@code #}. */
  private static String filled(String value, Supplier<String> reference) {
    return Pattern.compile("#(?!\\d)").matcher(value).replaceAll(match -> reference.get());
  }
}
