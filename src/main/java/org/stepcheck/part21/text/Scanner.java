package org.stepcheck.part21.text;

import java.nio.charset.StandardCharsets;
import org.stepcheck.finding.Position;
import org.stepcheck.support.IntList;

/** A cursor over one segment that reads its tokens. Nothing is allocated for a token. */
public final class Scanner {
  private static final int MAX_STRING_BYTES = 32_769;
  private static final int UPPER = 1;
  private static final int LOWER = 2;
  private static final byte[] NAME_CHARACTERS = new byte[256];

  static {
    for (char c : "ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_".toCharArray()) {
      NAME_CHARACTERS[Character.toLowerCase(c)] = LOWER;
      NAME_CHARACTERS[c] = UPPER;
    }
  }

  public final Segment segment;
  public final byte[] bytes;
  public final SymbolTable symbols = new SymbolTable();
  public final ToleratedSyntaxCounts tolerated = new ToleratedSyntaxCounts();

  /** The offsets of strings with backslashes or bytes beyond ASCII, which need a second look. */
  public final IntList encodedStrings = new IntList();

  public final int maxTokenLength;
  public int at;

  /** The last string read, which is the likely culprit when nonsense follows it. */
  int stringStart = -1;

  int stringEnd = -1;

  /**
   * Whether a string ran to the end of the segment, which may mean that the segment was cut inside
   * it.
   */
  public boolean metOpenString;

  /** The end of the last comment read. Nothing before it can start a statement. */
  public int commentEnd;

  public Scanner(Segment segment, int maxTokenLength) {
    this.segment = segment;
    this.bytes = segment.bytes;
    this.maxTokenLength = maxTokenLength;
  }

  public static boolean isDigit(int b) {
    return b >= '0' && b <= '9';
  }

  public static boolean isNameCharacter(int b) {
    return NAME_CHARACTERS[b & 0xFF] != 0;
  }

  public static boolean startsName(int b) {
    return isNameCharacter(b) && !isDigit(b);
  }

  /** Moves to the next token and returns its first byte, or zero at the end. */
  public int peek() {
    int b = bytes[at];
    return b > ' ' && b != '/' && b != '\\' && b != 0x7F ? b : skipSeparators();
  }

  private int skipSeparators() {
    while (at < segment.length) {
      int b = bytes[at];
      if ((b >= 0 && b <= ' ') || b == 0x7F) {
        at++;
      } else if (b == '/' && bytes[at + 1] == '*') {
        skipComment();
      } else if (isPrintControl(at)) {
        at += 3;
      } else {
        return b;
      }
    }
    return 0;
  }

  private void skipComment() {
    for (int end = at + 2; end < segment.length; end++) {
      if (bytes[end] == '*' && bytes[end + 1] == '/') {
        at = end + 2;
        commentEnd = at;
        return;
      }
    }
    throw new SyntaxFault(
        "cut-short",
        "this comment is never closed, so the rest of the file is lost",
        at,
        2,
        "end it with */");
  }

  /** Forgets the tokens of the broken statement that starts here, and goes on at {@code next}. */
  public void abandon(int start, int next) {
    tolerated.rollBack();
    while (encodedStrings.size() > 0 && encodedStrings.get(encodedStrings.size() - 1) >= start) {
      encodedStrings.removeLast();
    }
    stringEnd = -1;
    at = next;
  }

  public boolean accept(char expected) {
    // A slash may open a comment.
    if ((bytes[at] != expected || expected == '/') && peek() != expected) {
      return false;
    }
    at++;
    return true;
  }

  public void expect(char expected) {
    if (!accept(expected)) {
      throw SyntaxErrorDiagnoser.unexpected(this, "'" + expected + "'");
    }
  }

  /** Takes a word of the file's frame, such as ENDSEC, if it is next. */
  public boolean acceptWord(String word) {
    peek();
    if (!segment.holds(at, word)
        || (isNameCharacter(bytes[at + word.length()])
            && !segment.startsLine(at + word.length()))) {
      return false;
    }
    if (!new String(bytes, at, word.length(), StandardCharsets.ISO_8859_1).equals(word)) {
      tolerated.note(ToleratedSyntax.LOWER_CASE_KEYWORD, at, word.length());
    }
    at += word.length();
    return true;
  }

  /** Reads the name that starts here, with its {@code !} if it has one, and returns its symbol. */
  public int symbol() {
    byte[] text = bytes;
    int start = at;
    int end = text[start] == '!' ? start + 1 : start;
    int hash = 0;
    int cases = 0;
    for (int kind = NAME_CHARACTERS[text[end] & 0xFF];
        kind != 0;
        kind = NAME_CHARACTERS[text[++end] & 0xFF]) {
      hash = hash * 31 + text[end];
      cases |= kind;
    }
    finishToken(start, end);
    if (cases > UPPER) {
      tolerated.note(ToleratedSyntax.LOWER_CASE_KEYWORD, start, end - start);
    }
    return symbols.intern(text, start, end, hash);
  }

  /** Reads the digits after a {@code #} or {@code @}. */
  public long id() {
    int start = at;
    int end = start + 1;
    long id = 0;
    for (int b = bytes[end]; isDigit(b); b = bytes[++end]) {
      if (id >= Long.MAX_VALUE / 10 && id > (Long.MAX_VALUE - (b - '0')) / 10) {
        throw new SyntaxFault(
            "syntax-error",
            "this instance name is above #" + Long.MAX_VALUE,
            start,
            end - start,
            null);
      }
      id = id * 10 + (b - '0');
    }
    at = end;
    if (end == start + 1) {
      throw SyntaxErrorDiagnoser.unexpected(
          this, "digits straight after '" + (char) bytes[start] + "'");
    }
    return id;
  }

  /** Reads a number and returns its kind of cell. */
  public int number() {
    int start = at;
    int first = bytes[start] == '-' || bytes[start] == '+' ? start + 1 : start;
    int point = digits(first);
    int end = bytes[point] == '.' ? digits(point + 1) : point;
    if (point == first) {
      requireFraction(start, point, end);
    }
    if ((bytes[end] | 0x20) == 'e') {
      end = exponent(start, end, end > point);
    }
    finishToken(start, end);
    return end == point ? ValueCell.INTEGER : ValueCell.REAL;
  }

  private void requireFraction(int start, int point, int end) {
    if (end <= point + 1) {
      at = end;
      throw SyntaxErrorDiagnoser.unexpected(this, "digits");
    }
    tolerated.note(ToleratedSyntax.REAL_WITHOUT_DIGIT, start, end - start);
  }

  private int exponent(int start, int letter, boolean hasPoint) {
    int first = bytes[letter + 1] == '-' || bytes[letter + 1] == '+' ? letter + 2 : letter + 1;
    int end = digits(first);
    if (end == first) {
      at = first;
      throw SyntaxErrorDiagnoser.unexpected(this, "the digits of an exponent");
    }
    if (!hasPoint) {
      tolerated.note(ToleratedSyntax.REAL_WITHOUT_POINT, start, end - start);
    }
    if (bytes[letter] == 'e') {
      tolerated.note(ToleratedSyntax.LOWER_CASE_EXPONENT, start, end - start);
    }
    return end;
  }

  /** Where the run of digits that starts at {@code from} ends. */
  public int digits(int from) {
    byte[] text = bytes;
    int end = from;
    for (int b = text[end]; b >= '0' && b <= '9'; b = text[end]) {
      end++;
    }
    return end;
  }

  public void string() {
    int start = at;
    int end = StringTokens.endOfPlain(bytes, start + 1, segment.length);
    if (bytes[end] == '\'' && bytes[end + 1] != '\'') {
      end++;
    } else {
      end = StringTokens.end(segment, start);
      if (end < 0) {
        metOpenString = true;
        throw SyntaxErrorDiagnoser.openString(this, start);
      }
      encodedStrings.add(start);
    }
    finishToken(start, end);
    if (end - start > MAX_STRING_BYTES) {
      tolerated.note(ToleratedSyntax.LONG_STRING, start, 1);
    }
    stringStart = start;
    stringEnd = end;
  }

  public void binary() {
    int start = at;
    int end = start + 1;
    boolean lowerCase = false;
    while (Character.digit(bytes[end], 16) >= 0 || isPrintControl(end)) {
      lowerCase |= bytes[end] >= 'a';
      end += bytes[end] == '\\' ? 3 : 1;
    }
    if (end >= segment.length) {
      throw SyntaxErrorDiagnoser.cutShort(segment);
    }
    int unusedBits = bytes[start + 1] - '0';
    if (bytes[end] != '"' || unusedBits < 0 || unusedBits > (end > start + 2 ? 3 : 0)) {
      throw new SyntaxFault(
          "syntax-error",
          "double quotes hold a binary: 0 to 3 for its unused bits, then hex digits",
          start,
          end + 1 - start,
          "write a string between apostrophes: 'text'");
    }
    finishToken(start, end + 1);
    if (lowerCase) {
      tolerated.note(ToleratedSyntax.LOWER_CASE_HEX, start, at - start);
    }
  }

  private boolean isPrintControl(int offset) {
    return bytes[offset] == '\\'
        && (bytes[offset + 1] == 'N' || bytes[offset + 1] == 'F')
        && bytes[offset + 2] == '\\';
  }

  /** Reads {@code <address>}. */
  public void resource() {
    int start = at;
    while (at < segment.length && bytes[at] != '>') {
      at++;
    }
    expect('>');
    finishToken(start, at);
  }

  private void finishToken(int start, int end) {
    if (end - start > maxTokenLength) {
      throw ReadAbortedException.limit(
          "a token is longer than " + maxTokenLength + " bytes",
          "--max-token-length",
          Position.ofBytes(start, 1));
    }
    at = end;
  }
}
