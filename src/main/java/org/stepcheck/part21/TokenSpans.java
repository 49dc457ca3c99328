package org.stepcheck.part21;

import org.stepcheck.part21.text.Segment;
import org.stepcheck.part21.text.StringTokens;

/** Finds where a value or an instance ends, which the graph does not store. */
final class TokenSpans {
  /** Nothing shows more than this of one value. */
  private static final int MAX_LENGTH = 4096;

  private TokenSpans() {}

  /** The length of the value or the instance that starts here, up to a bound. */
  static int length(Segment segment, int start) {
    return length(segment, start, start, 0);
  }

  /** The same, read on from a later value in it that stands inside so many parentheses. */
  static int length(Segment segment, int start, int from, int open) {
    byte[] bytes = segment.bytes;
    int limit = Math.min(segment.length, start + MAX_LENGTH);
    int depth = open;
    int at = from;
    while (at < limit) {
      int b = bytes[at];
      if (b == ';' || (depth == 0 && (b == ',' || b == ')'))) {
        break;
      }
      depth += b == '(' ? 1 : b == ')' ? -1 : 0;
      at =
          b == '\''
              ? Math.max(at + 1, StringTokens.end(segment, at))
              : b == '/' && bytes[at + 1] == '*' ? afterComment(bytes, at, limit) : at + 1;
    }
    at = Math.min(at, limit);
    while (at > start + 1 && bytes[at - 1] == ' ') {
      at--;
    }
    return at - start;
  }

  private static int afterComment(byte[] bytes, int start, int limit) {
    int at = start + 2;
    while (at < limit && !(bytes[at] == '*' && bytes[at + 1] == '/')) {
      at++;
    }
    return at + 2;
  }
}
