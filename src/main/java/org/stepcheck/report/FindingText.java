package org.stepcheck.report;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.stepcheck.CheckedFile;
import org.stepcheck.finding.CountText;
import org.stepcheck.finding.Finding;
import org.stepcheck.finding.Note;
import org.stepcheck.finding.Position;
import org.stepcheck.finding.Related;
import org.stepcheck.part21.Shape;
import org.stepcheck.part21.Source.Excerpt;
import org.stepcheck.pmi.SymbolWords;

/** Writes one finding as a compiler would: the place, the fault, the source line and the notes. */
final class FindingText {
  private static final int MIN_MARGIN = 5;
  private static final int RELATED_SHOWN = 3;

  /**
   * The labels of notes that are about one finding. Other notes are about its rule, and are shown
   * only once.
   */
  private static final Set<String> PARTICULAR = Set.of("in", "why");

  private final TerminalColours colours;
  private final boolean symbols;

  FindingText(TerminalColours colours, boolean symbols) {
    this.colours = colours;
    this.symbols = symbols;
  }

  /**
   * The lines of one finding.
   *
   * @param shownNotes the general notes already shown, which are left out; this call adds to it
   */
  String of(CheckedFile file, Finding plain, Set<String> shownNotes) {
    Finding finding = file.explained(plain);
    StringBuilder text = new StringBuilder(headline(file, finding)).append('\n');
    String number = Long.toString(finding.position().line());
    String margin = " ".repeat(Math.max(MIN_MARGIN, number.length()) + 1);
    Optional<Excerpt> excerpt = file.excerpt(finding.position());
    if (excerpt.isPresent()) {
      String before = printable(excerpt.get().before());
      String marked = printable(excerpt.get().marked());
      String line = before + marked + printable(excerpt.get().after());
      text.append(colours.margin(margin.substring(number.length() + 1) + number + " |"));
      text.append((" " + line).stripTrailing()).append('\n');
      text.append(colours.margin(margin + "|")).append(" ".repeat(width(before) + 1));
      text.append(colours.of(finding.severity(), "^".repeat(Math.max(1, width(marked)))));
      text.append('\n');
    }
    related(text, margin, finding.related());
    for (Note note : finding.notes()) {
      String said = ExporterAdvice.label(note) + ": " + note.text();
      boolean isNew = PARTICULAR.contains(note.label()) || shownNotes.add(said);
      if (isNew && ExporterAdvice.is(note)) {
        text.append(colours.margin(margin + "=")).append(' ').append(colours.faint(prose(said)));
        text.append('\n');
      } else if (isNew) {
        note(text, margin, note.label(), note.text());
      }
    }
    if (shownNotes.add("area: " + finding.area())) {
      note(text, margin, "area", finding.area().label());
    }
    return text.toString();
  }

  /** The place, the severity, the fault and the rule, without a line break. */
  String headline(CheckedFile file, Finding finding) {
    Position position = finding.position();
    String place = position.line() > 0 ? ":" + position.line() + ":" + position.column() : "";
    return colours.bold(file.path() + place + ":")
        + " "
        + colours.of(finding.severity(), finding.severity().label() + ":")
        + " "
        + prose(subject(finding) + finding.message() + " [" + finding.key() + "]");
  }

  /** Names the instance, unless the message does. */
  private static String subject(Finding finding) {
    String id = "#" + finding.instance();
    if (!finding.hasInstance() || mentions(finding.message(), id)) {
      return "";
    }
    String entity = finding.entity() == null ? null : Shape.shortName(finding.entity());
    if (entity == null || entity.isEmpty()) {
      return id + ": ";
    }
    return id + " " + (finding.message().startsWith(entity + " ") ? "" : entity + ": ");
  }

  private static boolean mentions(String message, String id) {
    for (int at = message.indexOf(id); at >= 0; at = message.indexOf(id, at + 1)) {
      int end = at + id.length();
      if (end == message.length() || !Character.isDigit(message.charAt(end))) {
        return true;
      }
    }
    return false;
  }

  private void related(StringBuilder text, String margin, List<Related> all) {
    for (Related other : all.subList(0, Math.min(all.size(), RELATED_SHOWN))) {
      note(text, margin, "see", other.describe());
    }
    if (all.size() > RELATED_SHOWN) {
      note(text, margin, "see", CountText.of(all.size() - RELATED_SHOWN, "more place"));
    }
  }

  private void note(StringBuilder text, String margin, String label, String body) {
    text.append(colours.margin(margin + "=")).append(' ').append(colours.bold(label + ":"));
    text.append(' ').append(prose(body)).append('\n');
  }

  private String prose(String text) {
    return PrintableText.of(symbols ? text : SymbolWords.spellOut(text));
  }

  private static String printable(String source) {
    return PrintableText.of(source.replace('\t', ' '));
  }

  /** The columns that a terminal gives the text, so that the marks stand below the fault. */
  private static int width(String text) {
    int width = 0;
    for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
      int character = text.codePointAt(i);
      if (Character.getType(character) != Character.NON_SPACING_MARK) {
        width += isWide(character) ? 2 : 1;
      }
    }
    return width;
  }

  /** The main East Asian and emoji blocks. */
  private static boolean isWide(int character) {
    return (character >= 0x2E80 && character <= 0xD7A3)
        || (character >= 0xFF01 && character <= 0xFF60)
        || character >= 0x1F300;
  }
}
