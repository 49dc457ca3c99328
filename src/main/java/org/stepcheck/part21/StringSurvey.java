package org.stepcheck.part21;

import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.stepcheck.support.IntList;

/** The second look at strings that hold backslashes or bytes beyond ASCII. */
final class StringSurvey {
  private static final int SAMPLE_BYTES = 1 << 14;

  private StringSurvey() {}

  /** The code page of the strings that are not UTF-8. */
  static Charset legacyCharset(List<Piece> pieces) {
    ByteArrayOutputStream sample = new ByteArrayOutputStream();
    for (Piece piece : pieces) {
      Segment segment = piece.scanner.segment;
      IntList strings = piece.scanner.encodedStrings;
      for (int i = 0; i < strings.size() && sample.size() < SAMPLE_BYTES; i++) {
        int start = strings.get(i);
        int end = Strings.end(segment, start);
        if (breaksUtf8(segment.bytes, start, end)) {
          sample.write(segment.bytes, start, end - start);
        }
      }
    }
    return sample.size() == 0 ? StandardCharsets.ISO_8859_1 : Encodings.guess(sample.toByteArray());
  }

  /** Adds the oddities of a piece's strings to those of its scanner. */
  static void inspect(Piece piece, Charset legacy, boolean allowsUtf8) {
    Scanner scanner = piece.scanner;
    for (int i = 0; i < scanner.encodedStrings.size(); i++) {
      int start = scanner.encodedStrings.get(i);
      int end = Strings.end(scanner.segment, start);
      if (isLegacy(scanner.bytes, start, end, legacy)) {
        scanner.oddities.note(Oddity.LEGACY_ENCODING, start, end - start);
      } else if (!allowsUtf8 && !Encodings.isAscii(scanner.bytes, start, end)) {
        scanner.oddities.note(Oddity.RAW_UTF8, start, end - start);
      }
      for (Oddity oddity :
          new StringDecoder(text(scanner.bytes, start + 1, end - 1, legacy)).oddities()) {
        scanner.oddities.note(oddity, start, end - start);
      }
    }
  }

  /** Bytes as characters: UTF-8 where they are valid as that. */
  static String text(byte[] bytes, int start, int end, Charset legacy) {
    return new String(
        bytes,
        start,
        end - start,
        isLegacy(bytes, start, end, legacy) ? legacy : StandardCharsets.UTF_8);
  }

  /** A short word in GBK can be valid UTF-8 by chance, but then only of two-byte characters. */
  private static boolean isLegacy(byte[] bytes, int start, int end, Charset legacy) {
    if (Encodings.isAscii(bytes, start, end)) {
      return false;
    }
    boolean mayBeGbk = legacy.name().equals("GBK");
    for (int at = start; mayBeGbk && at < end; at++) {
      mayBeGbk = (bytes[at] & 0xFF) < 0xE0;
    }
    return mayBeGbk || breaksUtf8(bytes, start, end);
  }

  private static boolean breaksUtf8(byte[] bytes, int start, int end) {
    return !Encodings.isAscii(bytes, start, end)
        && Encodings.strictly(StandardCharsets.UTF_8, bytes, start, end) == null;
  }
}
