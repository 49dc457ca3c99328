package org.stepcheck.part21.input;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.stepcheck.part21.text.Segment;

/** Cuts a stream into blocks, each before what looks like the start of an instance. */
public final class Segmenter {
  public static final int BLOCK_BYTES = 1 << 20;

  private static final int REQUEST_BYTES = 1 << 16;

  /** Raw bytes, with room for a segment's padding. */
  public record Block(byte[] bytes, int length) {}

  private final InputStream in;
  private final int blockBytes;
  private byte[] rest = new byte[0];
  private boolean ended;

  public Segmenter(InputStream in, int blockBytes) {
    this.in = in;
    this.blockBytes = blockBytes;
  }

  /** The next block, or null at the end. A cut that proves wrong is undone by the reader. */
  public @Nullable Block next() throws IOException {
    byte[] bytes = rest;
    int length = rest.length;
    int wanted = Math.max(blockBytes, length * 2);
    while (!ended) {
      // Most files are far smaller than a block, so the first is not made whole at once.
      int room = length == 0 ? Math.min(wanted, REQUEST_BYTES) : wanted;
      bytes = Arrays.copyOf(bytes, room + Segment.PADDING);
      length += fill(bytes, length, room);
      ended = length < room;
      if (!ended && room < wanted) {
        continue;
      }
      int cut = ended ? length : lastCut(bytes, length);
      if (cut > 0) {
        rest = Arrays.copyOfRange(bytes, cut, length);
        return new Block(
            cut < wanted - wanted / 8 ? Arrays.copyOf(bytes, cut + Segment.PADDING) : bytes, cut);
      }
      if (wanted == Segment.MAX_LENGTH) {
        throw Segment.tooLong();
      }
      wanted = (int) Math.min(2L * wanted, Segment.MAX_LENGTH);
    }
    return null;
  }

  /**
   * A file stream copies through a native buffer as large as the request, so requests stay small.
   */
  private int fill(byte[] bytes, int from, int to) throws IOException {
    int at = from;
    while (at < to) {
      int count = in.read(bytes, at, Math.min(to - at, REQUEST_BYTES));
      if (count < 0) {
        break;
      }
      at += count;
    }
    return at - from;
  }

  /**
   * The offset of the last {@code #} that has only a semicolon and blanks or a comment before it.
   */
  private static int lastCut(byte[] bytes, int length) {
    for (int at = length - 1; at > 0; at--) {
      if (bytes[at] == '#') {
        int before = at - 1;
        while (before > 0 && bytes[before] >= 0 && bytes[before] <= ' ') {
          before--;
        }
        if (bytes[before] == ';' || (bytes[before] == '/' && namesInstance(bytes, at, length))) {
          return at;
        }
      }
    }
    return 0;
  }

  private static boolean namesInstance(byte[] bytes, int hash, int length) {
    int at = hash + 1;
    while (at < length && (bytes[at] == ' ' || (bytes[at] >= '0' && bytes[at] <= '9'))) {
      at++;
    }
    return at < length && bytes[at] == '=';
  }
}
