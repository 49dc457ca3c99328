package org.stepcheck.policy;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.toml.TomlFactory;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One table of a TOML file, whose accessors say what is wrong with a value of another type. */
final class TomlTable {
  private final String place;
  private final Map<String, Object> values;

  private TomlTable(String place, Map<String, Object> values) {
    this.place = place;
    this.values = values;
  }

  static TomlTable read(Path file) {
    try {
      String text = Files.readString(file);
      boolean marked = text.startsWith("\uFEFF");
      try (JsonParser parser = new TomlFactory().createParser(text.substring(marked ? 1 : 0))) {
        parser.nextToken();
        return readTable(parser, file + ": ");
      }
    } catch (JsonProcessingException e) {
      JsonLocation at = e.getLocation();
      String line = at == null ? "" : ":" + at.getLineNr() + ":" + at.getColumnNr();
      throw new PolicyException(file + line + ": not valid TOML: " + e.getOriginalMessage(), e);
    } catch (IOException e) {
      throw PolicyException.of("cannot read the configuration " + file, e);
    }
  }

  private static TomlTable readTable(JsonParser parser, String place) throws IOException {
    Map<String, Object> values = new LinkedHashMap<>();
    while (parser.nextToken() == JsonToken.FIELD_NAME) {
      String key = parser.currentName();
      parser.nextToken();
      values.put(key, readValue(parser, place + "in " + key));
    }
    return new TomlTable(place, values);
  }

  private static Object readValue(JsonParser parser, String place) throws IOException {
    return switch (parser.currentToken()) {
      case START_OBJECT -> readTable(parser, place + ": ");
      case START_ARRAY -> {
        List<Object> items = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
          items.add(readValue(parser, place + " " + (items.size() + 1)));
        }
        yield items;
      }
      case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
      case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> parser.getNumberValue();
      default -> parser.getText();
    };
  }

  Set<String> keys() {
    return values.keySet();
  }

  void allowOnly(List<String> known) {
    for (String key : keys()) {
      if (!known.contains(key)) {
        throw fault("unknown key '" + key + "'" + NameSuggestion.among(key, known));
      }
    }
  }

  boolean isTable(String key) {
    return values.get(key) instanceof TomlTable;
  }

  @Nullable TomlTable table(String key) {
    return get(key, TomlTable.class, "a table, written [" + key + "]");
  }

  List<TomlTable> tables(String key) {
    return list(key, TomlTable.class, "a list of tables, each written [[" + key + "]]");
  }

  @Nullable Boolean flag(String key) {
    return get(key, Boolean.class, "true or false");
  }

  @Nullable Integer count(String key) {
    String expected = "a whole number, 0 or more";
    Integer count = get(key, Integer.class, expected);
    if (count != null && count < 0) {
      throw mustBe(key, expected);
    }
    return count;
  }

  /** The value of a key that the table has. */
  double number(String key) {
    if (values.get(key) instanceof Number number) {
      return number.doubleValue();
    }
    throw mustBe(key, "a number, with no quotes and no unit");
  }

  /** Lists of two strings each. */
  List<List<String>> pairs(String key) {
    String expected = "a list of pairs of names, such as [[\"pin\", \"housing\"]]";
    List<List<String>> pairs = new ArrayList<>();
    for (List<?> pair : list(key, List.class, expected)) {
      if (pair.size() != 2
          || !(pair.get(0) instanceof String one && pair.get(1) instanceof String other)
          || pair.contains("")) {
        throw mustBe(key, expected);
      }
      pairs.add(List.of(one, other));
    }
    return List.copyOf(pairs);
  }

  @Nullable String text(String key) {
    return get(key, String.class, "a string in quotes");
  }

  List<String> texts(String key) {
    List<String> texts = list(key, String.class, "a list of strings, such as [\"a\", \"b\"]");
    if (texts.contains("")) {
      throw fault("'" + key + "' holds an empty string");
    }
    return texts;
  }

  PolicyException fault(String problem) {
    return new PolicyException(place + problem);
  }

  private <T> List<T> list(String key, Class<T> type, String expected) {
    List<?> items = get(key, List.class, expected);
    List<T> typed = new ArrayList<>();
    for (Object item : items == null ? List.of() : items) {
      if (!type.isInstance(item)) {
        throw mustBe(key, expected);
      }
      typed.add(type.cast(item));
    }
    return List.copyOf(typed);
  }

  private <T> @Nullable T get(String key, Class<T> type, String expected) {
    Object value = values.get(key);
    if (value != null && !type.isInstance(value)) {
      throw mustBe(key, expected);
    }
    return type.cast(value);
  }

  private PolicyException mustBe(String key, String expected) {
    return fault("'" + key + "' must be " + expected);
  }
}
