package org.stepcheck.part21.read;

import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stepcheck.finding.Category;
import org.stepcheck.finding.Finding;
import org.stepcheck.finding.Position;
import org.stepcheck.finding.Severity;
import org.stepcheck.part21.text.DoubleEncoding;
import org.stepcheck.part21.text.EncodingDetector;
import org.stepcheck.part21.text.Scanner;
import org.stepcheck.part21.text.Segment;
import org.stepcheck.part21.text.StringDecoder;
import org.stepcheck.part21.text.StringTokens;
import org.stepcheck.part21.text.ToleratedSyntax;
import org.stepcheck.support.Ellipsis;
import org.stepcheck.support.IntList;

/** Checks the strings that hold backslashes or bytes beyond ASCII. */
final class StringEncodingCheck {
  private static final int SAMPLE_BYTES = 1 << 14;

  private static final int LONGEST_QUOTE = 60;

  private final Charset legacy;
  private final boolean allowsUtf8;
  private @Nullable Finding firstEncodedTwice;
  private long encodedTwice;

  StringEncodingCheck(Charset legacy, boolean allowsUtf8) {
    this.legacy = legacy;
    this.allowsUtf8 = allowsUtf8;
  }

  /** The code page of the strings that are not UTF-8. */
  static Charset legacyCharset(List<ParsedSegment> parsedSegments) {
    ByteArrayOutputStream sample = new ByteArrayOutputStream();
    for (ParsedSegment parsed : parsedSegments) {
      Segment segment = parsed.scanner.segment;
      IntList strings = parsed.scanner.encodedStrings;
      for (int i = 0; i < strings.size() && sample.size() < SAMPLE_BYTES; i++) {
        int start = strings.get(i);
        int end = StringTokens.end(segment, start);
        if (EncodingDetector.breaksUtf8(segment.bytes, start, end)) {
          sample.write(segment.bytes, start, end - start);
        }
      }
    }
    return sample.size() == 0
        ? StandardCharsets.ISO_8859_1
        : EncodingDetector.guess(sample.toByteArray());
  }

  /**
   * Records the tolerated syntax in a segment's strings with its scanner. Segments come in file
   * order, each with its offset in the file.
   */
  void inspect(ParsedSegment parsed, long base) {
    Scanner scanner = parsed.scanner;
    for (int i = 0; i < scanner.encodedStrings.size(); i++) {
      int start = scanner.encodedStrings.get(i);
      int end = StringTokens.end(scanner.segment, start);
      if (EncodingDetector.isLegacy(scanner.bytes, start, end, legacy)) {
        scanner.tolerated.note(ToleratedSyntax.LEGACY_ENCODING, start, end - start);
      } else if (!allowsUtf8 && !EncodingDetector.isAscii(scanner.bytes, start, end)) {
        scanner.tolerated.note(ToleratedSyntax.RAW_UTF8, start, end - start);
      }
      StringDecoder decoder =
          new StringDecoder(EncodingDetector.text(scanner.bytes, start + 1, end - 1, legacy));
      for (ToleratedSyntax syntax : decoder.tolerated()) {
        scanner.tolerated.note(syntax, start, end - start);
      }
      String original = DoubleEncoding.original(decoder.value());
      if (original != null && encodedTwice++ == 0) {
        firstEncodedTwice =
            encodedTwice(decoder.value(), original)
                .withPosition(Position.ofBytes(base + start, end - start));
      }
    }
  }

  /** One finding for all the strings that were encoded twice, or none. */
  List<Finding> findings() {
    Finding first = firstEncodedTwice;
    return first == null
        ? List.of()
        : List.of(first.withMessage(first.message() + Finding.timesInFile(encodedTwice)));
  }

  /** Such a string conforms to the standard, so it is a warning in a strict run too. */
  private static Finding encodedTwice(String text, String original) {
    String message =
        "a string was encoded as UTF-8 twice: '"
            + Ellipsis.abridge(text, LONGEST_QUOTE)
            + "' stands for '"
            + Ellipsis.abridge(original, LONGEST_QUOTE)
            + "'";
    return Finding.of(Category.SYNTAX, "double-encoding", message)
        .withSeverity(Severity.WARNING)
        .withNote("help", "correct the name in the CAD system, or use only ASCII in it");
  }
}
