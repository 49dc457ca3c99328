package org.stepcheck.catalog;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads the files that ship beside this package's classes. */
final class Resources {
  private Resources() {}

  static byte @Nullable [] bytes(String name) {
    try (InputStream in = Resources.class.getResourceAsStream(name)) {
      return in == null ? null : in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The rows of a tab-separated table, without its header. */
  static List<String[]> table(String name) {
    String text = new String(Objects.requireNonNull(bytes(name), name), StandardCharsets.UTF_8);
    List<String[]> rows = new ArrayList<>();
    for (String line : text.split("\n", 0)) {
      rows.add(line.strip().split("\t", -1));
    }
    return rows.subList(1, rows.size());
  }

  /** The words of a cell; a dash stands for none. */
  static List<String> words(String cell) {
    return cell.equals("-") ? List.of() : List.of(cell.split(" ", 0));
  }
}
