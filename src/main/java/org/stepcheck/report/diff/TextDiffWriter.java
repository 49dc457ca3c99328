package org.stepcheck.report.diff;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.stepcheck.compare.ChangeArea;
import org.stepcheck.compare.Comparison;
import org.stepcheck.finding.CountText;
import org.stepcheck.pmi.Characteristic;
import org.stepcheck.report.PrintableText;
import org.stepcheck.report.info.TextInfoWriter;

/** A comparison for people to read in a terminal. */
public final class TextDiffWriter {
  /** A reader takes in no more than this of one area. The JSON has them all. */
  static final int MOST_LINES = 40;

  private TextDiffWriter() {}

  /**
   * Writes the comparison.
   *
   * @param showsSymbols false to spell out ⌀, ³ and the like
   */
  public static void write(Comparison comparison, Writer out, boolean showsSymbols)
      throws IOException {
    List<String> lines = new ArrayList<>(List.of(DiffWording.title(comparison)));
    for (ChangeArea area : ChangeArea.values()) {
      List<String> texts = new ArrayList<>(abridged(sentences(comparison, area)));
      if (area == ChangeArea.SHAPE && !texts.isEmpty()) {
        texts.addAll(DiffWording.totals(comparison));
      }
      addSection(lines, area.toString(), texts);
    }
    addSection(lines, "not compared", abridged(comparison.notCompared()));
    lines.add(DiffWording.verdict(comparison));
    for (String line : lines) {
      out.write(PrintableText.of(showsSymbols ? line : inWords(line)) + "\n");
    }
  }

  /** Changes that read alike, as those of many screws do, are said once. */
  static List<String> sentences(Comparison comparison, ChangeArea area) {
    Map<String, Integer> counts = new LinkedHashMap<>();
    comparison.changes(area).forEach(change -> counts.merge(change.text(), 1, Integer::sum));
    List<String> sentences = new ArrayList<>();
    counts.forEach(
        (text, count) ->
            sentences.add(text + (count > 1 ? " (" + CountText.of(count, "time") + ")" : "")));
    return sentences;
  }

  static List<String> abridged(List<String> texts) {
    if (texts.size() <= MOST_LINES + 1) {
      return texts;
    }
    List<String> first = new ArrayList<>(texts.subList(0, MOST_LINES));
    String more = CountText.grouped(texts.size() - MOST_LINES);
    first.add("and " + more + " more, which --format json lists");
    return first;
  }

  private static void addSection(List<String> lines, String heading, List<String> texts) {
    if (!texts.isEmpty()) {
      lines.add("  " + heading);
      texts.forEach(text -> lines.add("    " + text));
    }
  }

  private static String inWords(String line) {
    String plain = line.replace("→", "->");
    for (Characteristic characteristic : Characteristic.values()) {
      plain = plain.replace(characteristic.symbol() + " ", characteristic.words() + " ");
    }
    return TextInfoWriter.inWords(plain);
  }
}
