package org.stepcheck.report;

import java.util.List;

/** Lays out a short plain text: headings, wrapped paragraphs and aligned rows, all printable. */
final class PlainTextLayout {
  private static final int WIDTH = 100;
  private static final int MAX_COLUMN = 36;
  private static final String INDENT = "  ";

  /** A name and what there is to say of it. */
  record Row(String name, String text) {}

  private final StringBuilder text = new StringBuilder();

  PlainTextLayout paragraph(String words) {
    wrap(text.isEmpty() ? "" : "\n", "", words);
    return this;
  }

  /** Rows with no text are left out, and so is a section with no rows. */
  PlainTextLayout section(String heading, List<Row> all) {
    List<Row> rows = all.stream().filter(row -> !row.text.isEmpty()).toList();
    if (!rows.isEmpty()) {
      text.append('\n').append(heading.isEmpty() ? "" : heading + ":\n");
    }
    int widest = rows.stream().mapToInt(row -> row.name.length()).max().orElse(0);
    int column = Math.min(MAX_COLUMN, widest) + INDENT.length();
    for (Row row : rows) {
      String gap = " ".repeat(Math.max(INDENT.length(), column - row.name.length()));
      wrap(INDENT + PrintableText.of(row.name) + gap, INDENT + " ".repeat(column), row.text);
    }
    return this;
  }

  private void wrap(String first, String indent, String words) {
    text.append(first);
    int column = first.startsWith("\n") ? 0 : first.length();
    String separator = "";
    for (String word : PrintableText.of(words).split(" ", -1)) {
      if (!separator.isEmpty() && column + 1 + word.length() > WIDTH) {
        text.append('\n').append(indent);
        column = indent.length();
        separator = "";
      }
      text.append(separator).append(word);
      column += separator.length() + word.length();
      separator = " ";
    }
    text.append('\n');
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
