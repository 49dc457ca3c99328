package org.stepcheck.catalog;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * One entry of FILE_SCHEMA, read as leniently as exporters write it.
 *
 * @param name in lower case; empty if the entry has none
 * @param part the part of ISO 10303 in the object identifier, such as {@code 214}
 * @param version the arc after the part; zero and below are drafts
 */
record SchemaIdentifier(String name, @Nullable String part, @Nullable String version) {
  static SchemaIdentifier parse(String text) {
    int brace = text.indexOf('{');
    String name = nameIn(brace < 0 ? text : text.substring(0, brace));
    List<String> arcs = numbersIn(brace < 0 ? "" : text.substring(brace));
    int standard = arcs.indexOf("10303");
    return standard >= 0 && standard + 2 < arcs.size()
        ? new SchemaIdentifier(name, arcs.get(standard + 1), arcs.get(standard + 2))
        : new SchemaIdentifier(name, null, null);
  }

  String displayName() {
    return name.toUpperCase(Locale.ROOT);
  }

  /** Stray dots and blanks at the ends go; those between words become underscores. */
  private static String nameIn(String text) {
    StringBuilder name = new StringBuilder();
    boolean gap = false;
    for (char c : text.toLowerCase(Locale.ROOT).toCharArray()) {
      boolean kept = (c >= 'a' && c <= 'z') || isDigit(c) || c == '_';
      if (kept) {
        name.append(gap && name.length() > 0 ? "_" : "").append(c);
      }
      gap = !kept;
    }
    return name.toString();
  }

  /** Both {@code 214} and {@code part(214)} give 214; digits inside a name give nothing. */
  private static List<String> numbersIn(String text) {
    List<String> numbers = new ArrayList<>();
    StringBuilder word = new StringBuilder();
    for (char c : (text + " ").toCharArray()) {
      if (Character.isLetterOrDigit(c) || c == '-' || c == '_') {
        word.append(c);
      } else if (word.length() > 0) {
        boolean signed = word.charAt(0) == '-' && word.length() > 1;
        if (isDigit(word.charAt(signed ? 1 : 0))) {
          numbers.add(word.toString());
        }
        word.setLength(0);
      }
    }
    return numbers;
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }
}
