package org.stepcheck.part21.text;

import java.util.Arrays;
import java.util.List;
import org.stepcheck.finding.Category;
import org.stepcheck.finding.Finding;
import org.stepcheck.support.IntList;

/** A stretch of the file without its line breaks, and where they were. */
public final class Segment {
  /** Offsets within a segment must fit a {@link ValueCell}. */
  public static final int MAX_LENGTH = ValueCell.OFFSET_MASK - 16;

  /** Zero bytes after the text, so that the lexer can look ahead without testing for the end. */
  public static final int PADDING = 16;

  public final byte[] bytes;
  public final int length;

  /** The offset at which each line after the first starts. */
  public final int[] lineStarts;

  private Segment(byte[] bytes, int length, int[] lineStarts) {
    this.bytes = bytes;
    this.length = length;
    this.lineStarts = lineStarts;
  }

  /**
   * Takes over the array, which has {@link #PADDING} bytes of room after {@code length}.
   *
   * @param lineStarts room to work in, which can serve for the next segment too
   */
  public static Segment strip(byte[] bytes, int length, IntList lineStarts) {
    lineStarts.clear();
    int kept = 0;
    int at = 0;
    while (at < length) {
      int end = endOfLine(bytes, at, length);
      System.arraycopy(bytes, at, bytes, kept, end - at);
      kept += end - at;
      if (end < length) {
        lineStarts.add(kept);
      }
      at = afterBreak(bytes, end, length);
    }
    Arrays.fill(bytes, kept, kept + PADDING, (byte) 0);
    return new Segment(bytes, kept, lineStarts.toArray());
  }

  private static int endOfLine(byte[] bytes, int from, int length) {
    int at = from;
    // Four at a time: the sign shows a control character, or a byte beyond ASCII.
    while (at + 4 <= length
        && ((bytes[at] - ' ')
                | (bytes[at + 1] - ' ')
                | (bytes[at + 2] - ' ')
                | (bytes[at + 3] - ' '))
            >= 0) {
      at += 4;
    }
    while (at < length && bytes[at] != '\n' && bytes[at] != '\r') {
      at++;
    }
    return at;
  }

  /** CR CR LF is one break too: it comes from converting a file's line ends twice. */
  private static int afterBreak(byte[] bytes, int at, int length) {
    for (int end = at;
        end < Math.min(length, at + 3) && (bytes[end] == '\r' || bytes[end] == '\n');
        end++) {
      if (bytes[end] == '\n') {
        return end + 1;
      }
    }
    return at + 1;
  }

  public static Segment join(List<Segment> parts) {
    long total = 0;
    for (Segment part : parts) {
      total += part.length;
    }
    if (total > MAX_LENGTH) {
      throw tooLong();
    }
    byte[] bytes = new byte[(int) total + PADDING];
    IntList lineStarts = new IntList();
    int length = 0;
    for (Segment part : parts) {
      System.arraycopy(part.bytes, 0, bytes, length, part.length);
      for (int start : part.lineStarts) {
        lineStarts.add(length + start);
      }
      length += part.length;
    }
    return new Segment(bytes, length, lineStarts.toArray());
  }

  public static ReadAbortedException tooLong() {
    return new ReadAbortedException(
        Finding.of(
            Category.COVERAGE,
            "limit-exceeded",
            "one instance, string or comment is longer than 512 MiB, which is the most that step-check reads"));
  }

  Segment copy() {
    return new Segment(bytes.clone(), length, lineStarts);
  }

  /** How many line breaks lie at or before an offset. */
  public int breaksUpTo(int offset) {
    int low = 0;
    int high = lineStarts.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (lineStarts[middle] <= offset) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  public int lineStart(int line) {
    return line == 0 ? 0 : line <= lineStarts.length ? lineStarts[line - 1] : length;
  }

  public boolean startsLine(int offset) {
    return Arrays.binarySearch(lineStarts, offset) >= 0;
  }

  /** Whether this ASCII text, given in upper case, stands at the offset in either case. */
  public boolean holds(int offset, String text) {
    for (int i = 0; i < text.length(); i++) {
      if (offset + i >= length
          || Character.toUpperCase((char) bytes[offset + i]) != text.charAt(i)) {
        return false;
      }
    }
    return true;
  }
}
