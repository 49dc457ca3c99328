package org.stepcheck.report.html;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.SerializableString;
import com.fasterxml.jackson.core.io.CharacterEscapes;
import java.io.Closeable;
import java.io.IOException;
import java.io.Writer;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stepcheck.report.PrintableText;
import org.stepcheck.support.Ellipsis;

/**
 * One JSON object for data.js to read. All text passes through here, so none can end the element
 * that holds it, or hide behind invisible characters.
 */
final class PageData implements Closeable {
  private static final int MAX_NAME = 300;
  private static final JsonFactory FACTORY =
      new JsonFactory().disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET);

  /** Writes the values of one item. */
  interface Row<T> {
    void write(T item) throws IOException;
  }

  private final JsonGenerator json;

  PageData(Writer out) throws IOException {
    json = FACTORY.createGenerator(out);
    json.setCharacterEscapes(new MarkupEscapes());
    json.writeStartObject();
  }

  static String abridged(String text) {
    return Ellipsis.abridge(text.strip(), MAX_NAME);
  }

  void field(String name, String text) throws IOException {
    json.writeFieldName(name);
    text(text);
  }

  void field(String name, List<String> texts) throws IOException {
    json.writeFieldName(name);
    texts(texts);
  }

  /** A field with a list of values for each item. */
  <T> void rows(String name, List<T> items, Row<T> row) throws IOException {
    startList(name);
    for (T item : items) {
      startList();
      row.write(item);
      endList();
    }
    endList();
  }

  void startList(String name) throws IOException {
    json.writeArrayFieldStart(name);
  }

  void startList() throws IOException {
    json.writeStartArray();
  }

  void endList() throws IOException {
    json.writeEndArray();
  }

  void text(String text) throws IOException {
    json.writeString(PrintableText.of(text));
  }

  void texts(List<String> texts) throws IOException {
    startList();
    for (String text : texts) {
      text(text);
    }
    endList();
  }

  void number(long number) throws IOException {
    json.writeNumber(number);
  }

  /**
   * Writes whole numbers without a decimal point. That saves room, since most numbers in a
   * placement are whole.
   */
  void real(double number) throws IOException {
    if (number == (int) number) {
      json.writeNumber((int) number);
    } else {
      json.writeNumber(number);
    }
  }

  void point(double x, double y, double z) throws IOException {
    startList();
    real(x);
    real(y);
    real(z);
    endList();
  }

  void numbers(Collection<Integer> numbers) throws IOException {
    startList();
    for (int number : numbers) {
      number(number);
    }
    endList();
  }

  @Override
  public void close() throws IOException {
    json.writeEndObject();
    json.close();
  }

  private static final class MarkupEscapes extends CharacterEscapes {
    private static final long serialVersionUID = 1L;

    @Override
    public int[] getEscapeCodesForAscii() {
      int[] codes = standardAsciiEscapesForJSON();
      codes['<'] = ESCAPE_STANDARD;
      return codes;
    }

    @Override
    public @Nullable SerializableString getEscapeSequence(int character) {
      return null;
    }
  }
}
