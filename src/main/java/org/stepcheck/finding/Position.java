package org.stepcheck.finding;

/**
 * A stretch of a file. Stages give only the byte range; lines and columns, which count from 1, are
 * filled in for all findings of a file in one pass and are 0 until then.
 */
public record Position(long offset, int length, long line, long column) {
  /** For findings about the file as a whole. */
  public static final Position NONE = new Position(-1, 0, 0, 0);

  public static Position ofBytes(long offset, int length) {
    return new Position(offset, length, 0, 0);
  }

  public boolean isKnown() {
    return offset >= 0;
  }

  public Position withLine(long newLine, long newColumn) {
    return new Position(offset, length, newLine, newColumn);
  }
}
