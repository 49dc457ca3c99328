package org.stepcheck.compare.areas;

import java.util.HexFormat;
import org.stepcheck.info.read.Colours;

/**
 * How something is drawn.
 *
 * @param colour as {@code 0xRRGGBB}, or {@link Colours#NONE}
 * @param transparency in per cent
 */
record Look(int colour, int transparency, boolean isHidden) {
  static final Look PLAIN = new Look(Colours.NONE, 0, false);

  /** This look, with what it leaves open taken from that of the shell or the body. */
  Look over(Look inherited) {
    return new Look(
        colour == Colours.NONE ? inherited.colour : colour,
        colour == Colours.NONE && transparency == 0 ? inherited.transparency : transparency,
        isHidden || inherited.isHidden);
  }

  /** Exporters round differently, so each channel may be off by one. */
  boolean isLike(Look other) {
    boolean alike = (colour == Colours.NONE) == (other.colour == Colours.NONE);
    for (int shift = 0; shift <= 16; shift += 8) {
      alike &= Math.abs(((colour >> shift) & 0xff) - ((other.colour >> shift) & 0xff)) <= 1;
    }
    return alike && Math.abs(transparency - other.transparency) <= 1 && isHidden == other.isHidden;
  }

  /** Such as {@code #ff8000, 50% transparent}. */
  String text() {
    return (colour == Colours.NONE ? "uncoloured" : "#" + HexFormat.of().toHexDigits(colour, 6))
        + (transparency > 0 ? " and " + transparency + "% transparent" : "")
        + (isHidden ? " and hidden" : "");
  }
}
