package org.stepcheck.part21;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Guesses the code page of bytes that are not UTF-8. */
final class Encodings {
  private Encodings() {}

  static boolean isAscii(byte[] bytes, int start, int end) {
    for (int at = start; at < end; at++) {
      if (bytes[at] < 0) {
        return false;
      }
    }
    return true;
  }

  /** The text, or null where the bytes are not valid in the charset. */
  static @Nullable String strictly(Charset charset, byte[] bytes, int start, int end) {
    try {
      return charset.newDecoder().decode(ByteBuffer.wrap(bytes, start, end - start)).toString();
    } catch (CharacterCodingException e) {
      return null;
    }
  }

  /** The likeliest of Shift-JIS, GBK, Windows' Cyrillic and its Latin-1, for a file's strings. */
  static Charset guess(byte[] sample) {
    Charset best = Charset.forName(isMostlyRuns(sample) ? "windows-1251" : "windows-1252");
    // An accented letter seldom has another beside it; the characters of the East come in runs.
    double bestScore = 0.5;
    for (String name : List.of("GBK", "windows-31j")) {
      String text =
          Charset.isSupported(name)
              ? strictly(Charset.forName(name), sample, 0, sample.length)
              : null;
      double score = text == null ? 0 : commonShare(text, Charset.forName(name));
      if (score > bestScore) {
        best = Charset.forName(name);
        bestScore = score;
      }
    }
    return best;
  }

  /** Whether most bytes beyond ASCII stand in words of three or more, as Cyrillic letters do. */
  private static boolean isMostlyRuns(byte[] sample) {
    int all = 0;
    int inRuns = 0;
    int run = 0;
    for (byte b : sample) {
      all += b < 0 ? 1 : 0;
      run = (b & 0xFF) >= 0xC0 ? run + 1 : 0;
      inRuns += run == 3 ? 3 : run > 3 ? 1 : 0;
    }
    return inRuns * 2 > all;
  }

  /** The share of characters beyond ASCII that lie in the everyday rows of the code page. */
  private static double commonShare(String text, Charset charset) {
    int common = 0;
    int all = 0;
    for (int i = 0; i < text.length(); i++) {
      byte[] code = text.substring(i, i + 1).getBytes(charset);
      if (text.charAt(i) >= 128) {
        int lead = code[0] & 0xFF;
        boolean everyday =
            code.length == 2
                && (charset.name().equals("GBK")
                    ? lead >= 0xA1
                        && lead <= 0xD7
                        && (code[1] & 0xFF) >= 0xA1
                        && (code[1] & 0xFF) != 0xDF
                    : lead <= 0x98);
        common += everyday ? 1 : 0;
        all++;
      }
    }
    return (double) common / all;
  }
}
