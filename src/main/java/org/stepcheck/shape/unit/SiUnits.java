package org.stepcheck.shape.unit;

import java.util.List;
import java.util.Locale;

/** The sizes and symbols of SI units. */
final class SiUnits {
  private static final List<String> PREFIXES =
      List.of(
          "ATTO", "FEMTO", "PICO", "NANO", "MICRO", "MILLI", "CENTI", "DECI", "", "DECA", "HECTO",
          "KILO", "MEGA", "GIGA", "TERA", "PETA", "EXA");
  private static final List<String> SYMBOLS =
      List.of("a", "f", "p", "n", "µ", "m", "c", "d", "", "da", "h", "k", "M", "G", "T", "P", "E");
  private static final int[] POWERS = {
    -18, -15, -12, -9, -6, -3, -2, -1, 0, 1, 2, 3, 6, 9, 12, 15, 18
  };

  private SiUnits() {}

  /**
   * The prefix and the name are enumeration items; the prefix is empty if there is none. Some
   * exporters write UNSET for that.
   */
  static Unit of(int instance, String prefix, String name) {
    int place = PREFIXES.indexOf(prefix.equals("UNSET") ? "" : prefix);
    if (place < 0) {
      return new Unit(instance, Quantity.UNKNOWN, Double.NaN, "");
    }
    int power = POWERS[place];
    String symbol = SYMBOLS.get(place);
    return switch (name) {
      case "METRE" -> new Unit(instance, Quantity.LENGTH, Math.pow(10, power + 3), symbol + "m");
      case "GRAM" -> new Unit(instance, Quantity.MASS, Math.pow(10, power - 3), symbol + "g");
      case "RADIAN" ->
          new Unit(instance, Quantity.PLANE_ANGLE, Math.pow(10, power), symbol + "rad");
      case "STERADIAN" ->
          new Unit(instance, Quantity.SOLID_ANGLE, Math.pow(10, power), symbol + "sr");
      default ->
          new Unit(instance, Quantity.OTHER, Double.NaN, (prefix + name).toLowerCase(Locale.ROOT));
    };
  }
}
