package org.stepcheck.policy.baseline;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stepcheck.policy.PolicyException;
import org.stepcheck.policy.RelativePaths;

/** How a baseline is stored: JSON with one entry on each line, so that diffs stay small. */
public final class BaselineFile {
  /** Version 2 has the layout of version 1, and promises that every fault is counted. */
  private static final int VERSION = 2;

  record Content(int version, List<BaselineEntry> entries) {}

  private final Path file;

  public BaselineFile(Path file) {
    this.file = file;
  }

  /** A checked file's name in the baseline, the same from any working folder and platform. */
  String nameOf(@Nullable Path checked) {
    if (checked == null) {
      return "-";
    }
    String name = RelativePaths.from(RelativePaths.folderOf(file), checked).toString();
    return Normalizer.normalize(name.replace(File.separatorChar, '/'), Normalizer.Form.NFC);
  }

  Content read() {
    try (InputStream in = Files.newInputStream(file);
        JsonParser json = new JsonFactory().createParser(in)) {
      require(json.nextToken() == JsonToken.START_OBJECT);
      require("baselineVersion".equals(json.nextFieldName()));
      int version = json.nextIntValue(0);
      if (version < 1 || version > VERSION) {
        throw new PolicyException(
            file
                + ": this step-check reads baselines up to version "
                + VERSION
                + ", not "
                + version);
      }
      require("entries".equals(json.nextFieldName()) && json.nextToken() == JsonToken.START_ARRAY);
      List<BaselineEntry> entries = new ArrayList<>();
      while (json.nextToken() != JsonToken.END_ARRAY) {
        entries.add(readEntry(json));
      }
      return new Content(version, entries);
    } catch (JsonProcessingException | IllegalArgumentException e) {
      throw new PolicyException(notABaseline(), e);
    } catch (IOException e) {
      throw PolicyException.of("cannot read the baseline " + file, e);
    }
  }

  private BaselineEntry readEntry(JsonParser json) throws IOException {
    require(json.currentToken() == JsonToken.START_OBJECT);
    String path = "";
    String kind = "";
    int count = -1;
    List<Integer> fingerprints = new ArrayList<>();
    for (String field = json.nextFieldName(); field != null; field = json.nextFieldName()) {
      json.nextToken();
      switch (field) {
        case "path" -> path = json.getText();
        case "finding" -> kind = json.getText();
        case "count" -> count = json.getIntValue();
        case "fingerprints" -> {
          for (String digits : json.getText().split(" ", 0)) {
            fingerprints.add(HexFormat.fromHexDigits(digits));
          }
        }
        default -> json.skipChildren();
      }
    }
    require(!path.isEmpty() && !kind.isEmpty() && count >= 0);
    return new BaselineEntry(path, kind, count, fingerprints);
  }

  void write(List<BaselineEntry> entries) {
    StringBuilder text = new StringBuilder("{\"baselineVersion\": " + VERSION + ", \"entries\": [");
    String separator = "\n";
    for (BaselineEntry entry : entries) {
      text.append(separator).append("  {\"path\": \"");
      JsonStringEncoder.getInstance().quoteAsString(entry.path(), text);
      text.append("\", \"finding\": \"");
      JsonStringEncoder.getInstance().quoteAsString(entry.kind(), text);
      text.append("\", \"count\": ").append(entry.count()).append(", \"fingerprints\": \"");
      List<String> digits = entry.fingerprints().stream().map(HexFormat.of()::toHexDigits).toList();
      text.append(String.join(" ", digits)).append("\"}");
      separator = ",\n";
    }
    try {
      replaceWith(text.append("\n]}\n").toString().getBytes(StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw PolicyException.of("cannot write the baseline " + file, e);
    }
  }

  /** Guards against {@code --write-baseline *.stp}, which would replace the first STEP file. */
  void requireReplaceable() {
    if (!Files.exists(file)) {
      return;
    }
    if (!Files.isRegularFile(file)) {
      throw new PolicyException("cannot write the baseline " + file + ": it is not a regular file");
    }
    try (InputStream in = Files.newInputStream(file)) {
      String start = new String(in.readNBytes(256), StandardCharsets.ISO_8859_1);
      if (!start.isBlank() && !start.contains("\"baselineVersion\"")) {
        throw new PolicyException("will not replace " + file + ", which is not a baseline");
      }
    } catch (IOException e) {
      throw PolicyException.of("cannot write the baseline " + file, e);
    }
  }

  private void replaceWith(byte[] content) throws IOException {
    Path target = Files.exists(file) ? file.toRealPath() : file;
    Path aside = Path.of(target + "." + ProcessHandle.current().pid() + ".tmp");
    try {
      Files.write(aside, content, StandardOpenOption.CREATE_NEW, StandardOpenOption.SYNC);
      Files.move(aside, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(aside);
    }
  }

  private void require(boolean wellFormed) {
    if (!wellFormed) {
      throw new PolicyException(notABaseline());
    }
  }

  private String notABaseline() {
    return file + " is damaged or not a baseline; make one with --write-baseline";
  }
}
