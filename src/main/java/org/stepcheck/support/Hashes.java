package org.stepcheck.support;

/** Builds 64-bit hashes that stand for content. They are the same in every run. */
public final class Hashes {
  /** Keeps round numbers, which designers like, away from the borders between two steps. */
  private static final double OFF_CENTRE = 0.3719;

  private Hashes() {}

  /** The hash of one thing after another. It ends with the finaliser of SplitMix64. */
  public static long mix(long first, long second) {
    long bits = (first ^ (first >>> 29)) * 0x9E3779B97F4A7C15L + second + 0x632BE59BD9B4E019L;
    bits = (bits ^ (bits >>> 30)) * 0xBF58476D1CE4E5B9L;
    bits = (bits ^ (bits >>> 27)) * 0x94D049BB133111EBL;
    return bits ^ (bits >>> 31);
  }

  /** Numbers with the same hash are less than a step apart. */
  public static long of(double number, double step) {
    return Double.doubleToLongBits(Math.floor(number / step + OFF_CENTRE));
  }

  /** Points with the same hash are less than a step apart along each axis. */
  public static long of(double x, double y, double z, double step) {
    return mix(mix(of(x, step), of(y, step)), of(z, step));
  }

  public static long of(String text) {
    long hash = 0;
    for (int i = 0; i < text.length(); i++) {
      hash = mix(hash, text.charAt(i));
    }
    return hash;
  }
}
