package org.stepcheck.part21.text;

import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/**
 * Recognises text whose UTF-8 bytes were taken for Latin-1 or Windows-1252 characters and encoded
 * again, so that "ü" became "Ã¼".
 */
public final class DoubleEncoding {
  /** What Windows-1252 has for the bytes 0x80 to 0x9F. Its five gaps stand for themselves. */
  private static final String WINDOWS_1252 =
      "€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008DŽ\u008F\u0090‘’“”•–—˜™š›œ\u009DžŸ";

  private DoubleEncoding() {}

  /** The text that was meant, however often it was encoded; null if the text is as it should be. */
  public static @Nullable String original(String text) {
    String original = null;
    for (String once = decodeOnce(text); once != null; once = decodeOnce(once)) {
      original = once;
    }
    return original;
  }

  private static @Nullable String decodeOnce(String text) {
    byte[] bytes = new byte[text.length()];
    for (int i = 0; i < bytes.length; i++) {
      char c = text.charAt(i);
      if (c > 0xFF && WINDOWS_1252.indexOf(c) < 0) {
        return null;
      }
      bytes[i] = (byte) (c > 0xFF ? 0x80 + WINDOWS_1252.indexOf(c) : c);
    }
    String decoded =
        EncodingDetector.isAscii(bytes, 0, bytes.length)
            ? null
            : EncodingDetector.strictly(StandardCharsets.UTF_8, bytes, 0, bytes.length);
    return decoded != null && isPlausible(decoded) ? decoded : null;
  }

  /**
   * A capital with a sign after it, as in "Ø½" or "CAFÉ®", is valid UTF-8 by chance. It then gives
   * one lone letter of a script that the text around it does not have.
   */
  private static boolean isPlausible(String decoded) {
    for (int i = 0; i < decoded.length(); i++) {
      char c = decoded.charAt(i);
      if (c < 0x80 || !Character.isDefined(c)) {
        continue;
      }
      char before = i > 0 ? decoded.charAt(i - 1) : ' ';
      char after = i + 1 < decoded.length() ? decoded.charAt(i + 1) : ' ';
      boolean inLatinWord = c < 0x250 && (Character.isLetter(before) || Character.isLetter(after));
      boolean isGreek = c >= 'Α' && c <= 'ϕ';
      if (c <= 0xFF || c >= 0x800 || after >= 0x80 || inLatinWord || isGreek) {
        return true;
      }
    }
    return false;
  }
}
