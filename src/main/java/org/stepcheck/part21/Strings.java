package org.stepcheck.part21;

/** Where a string token ends. */
final class Strings {
  private Strings() {}

  /** The offset of the first apostrophe, backslash or byte beyond ASCII. */
  static int endOfPlain(byte[] bytes, int from, int limit) {
    for (int at = from; at < limit; at++) {
      byte b = bytes[at];
      if (b == '\'' || b == '\\' || b < 0) {
        return at;
      }
    }
    return limit;
  }

  /**
   * The offset after the closing apostrophe of the string that opens here, or -1 if it has none.
   */
  static int end(Segment segment, int opening) {
    byte[] bytes = segment.bytes;
    int at = opening + 1;
    while (at < segment.length) {
      if (bytes[at] == '\\') {
        at += directiveLength(bytes, at);
      } else if (bytes[at] != '\'') {
        at++;
      } else if (bytes[at + 1] == '\'') {
        at += 2;
      } else {
        return at + 1;
      }
    }
    return -1;
  }

  /** Only {@code \S\'} can hide an apostrophe, but telling it needs every directive before it. */
  private static int directiveLength(byte[] bytes, int at) {
    int letter = bytes[at + 1];
    if (letter == '\\') {
      return 2;
    }
    if (letter == 'S' && bytes[at + 2] == '\\') {
      return bytes[at + 3] == '\'' && bytes[at + 4] == '\'' && !endsValue(bytes[at + 5]) ? 5 : 4;
    }
    if ((letter == 'X' || letter == 'P')
        && Scanner.isNameCharacter(bytes[at + 2])
        && bytes[at + 3] == '\\') {
      return 4;
    }
    return (letter == 'X' || letter == 'N' || letter == 'F') && bytes[at + 2] == '\\' ? 3 : 1;
  }

  /**
   * Some writers double the apostrophe after {@code \S\}; then more of the string follows the pair.
   */
  private static boolean endsValue(int next) {
    return next == ',' || next == ')' || next == ' ' || next == '/';
  }
}
