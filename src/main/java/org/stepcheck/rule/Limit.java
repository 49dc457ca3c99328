package org.stepcheck.rule;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.stepcheck.support.Internal;

/** A limit of the quality or overlap pack that the user can set, with its default. */
@Internal
public enum Limit {
  SLIVER(0.001, Kind.LENGTH),
  BURIED(0.95, Kind.SHARE),
  SMALLEST_SIZE(0.2, Kind.LENGTH),
  LARGEST_SIZE(100_000, Kind.LENGTH),

  SEGMENT_GAP(0.01, Kind.LENGTH),
  EDGE_GAP(0.01, Kind.LENGTH),
  FACE_GAP(0.01, Kind.LENGTH),
  TINY_CURVE(0.005, Kind.LENGTH),
  NARROW_SURFACE(0.005, Kind.LENGTH),
  NARROW_FACE(0.01, Kind.LENGTH),
  DOUBLED_FACE(0.01, Kind.LENGTH),
  CURVE_NEAR_ITSELF(0.01, Kind.LENGTH),
  SURFACE_NEAR_ITSELF(0.01, Kind.LENGTH),
  LOOP_NEAR_ITSELF(0.01, Kind.LENGTH),
  CURVE_KINK(3, Kind.ANGLE),
  SURFACE_KINK(3, Kind.ANGLE),

  OVERLAP_DEPTH(0.001, Kind.LENGTH),
  OVERLAP_VOLUME(0, Kind.VOLUME);

  private enum Kind {
    LENGTH("a length in mm, above 0"),
    VOLUME("a volume in mm³, 0 or more"),
    SHARE("a share from 0.5 to 1, such as 0.95"),
    ANGLE("an angle in degrees, above 0 and below 180");

    private final String expected;

    Kind(String expected) {
      this.expected = expected;
    }

    boolean allows(double value) {
      return switch (this) {
        case LENGTH -> value > 0 && Double.isFinite(value);
        case VOLUME -> value >= 0 && Double.isFinite(value);
        case SHARE -> value >= 0.5 && value <= 1;
        case ANGLE -> value > 0 && value < 180;
      };
    }
  }

  private final double usual;
  private final Kind kind;

  Limit(double usual, Kind kind) {
    this.usual = usual;
    this.kind = kind;
  }

  /** The limit with this key. Throws {@link IllegalArgumentException} if there is none. */
  public static Limit named(String key) {
    int index = keys().indexOf(key);
    if (index < 0) {
      throw new IllegalArgumentException(
          "no limit is named " + key + ", only " + String.join(", ", keys()));
    }
    return values()[index];
  }

  public static List<String> keys() {
    List<String> keys = new ArrayList<>();
    for (Limit limit : values()) {
      keys.add(limit.key());
    }
    return keys;
  }

  /** Its name in the configuration, such as {@code narrow-face}. */
  public String key() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  double usual() {
    return usual;
  }

  /** The value itself. Throws {@link IllegalArgumentException} if the limit cannot have it. */
  public double checked(double value) {
    if (!kind.allows(value)) {
      throw new IllegalArgumentException("'" + key() + "' must be " + kind.expected);
    }
    return value;
  }
}
