package org.stepcheck.report.diff;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.stepcheck.compare.ChangeArea;
import org.stepcheck.compare.Comparison;
import org.stepcheck.report.PrintableText;

/** A comparison for a pull request or a job summary. Several can be written one after another. */
public final class MarkdownDiffWriter {
  /** What Markdown, HTML or a code host's mentions and links would act on. */
  private static final String MARKUP = "\\`*_[]<>|~&#@$!:";

  private MarkdownDiffWriter() {}

  public static void write(Comparison comparison, Writer out) throws IOException {
    out.write("### " + escaped(DiffWording.title(comparison)) + "\n\n");
    out.write("**" + DiffWording.verdict(comparison) + "**\n\n");
    if (!comparison.changes().isEmpty()) {
      out.write("| Area | Change |\n|---|---|\n");
      for (ChangeArea area : ChangeArea.values()) {
        for (String text : TextDiffWriter.abridged(TextDiffWriter.sentences(comparison, area))) {
          out.write("| " + area + " | " + escaped(text) + " |\n");
        }
      }
      out.write("\n");
    }
    list(out, DiffWording.totals(comparison));
    if (!comparison.notCompared().isEmpty()) {
      out.write("Not compared:\n\n");
      list(out, TextDiffWriter.abridged(comparison.notCompared()));
    }
  }

  private static void list(Writer out, List<String> items) throws IOException {
    for (String item : items) {
      out.write("- " + escaped(item) + "\n");
    }
    out.write(items.isEmpty() ? "" : "\n");
  }

  private static String escaped(String text) {
    StringBuilder safe = new StringBuilder();
    for (char character : PrintableText.of(text).toCharArray()) {
      safe.append(MARKUP.indexOf(character) >= 0 ? "\\" : "").append(character);
    }
    return safe.toString();
  }
}
