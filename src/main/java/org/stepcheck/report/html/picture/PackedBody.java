package org.stepcheck.report.html.picture;

import java.io.ByteArrayOutputStream;
import java.util.Base64;
import org.stepcheck.geometry.Box;
import org.stepcheck.geometry.Vector;
import org.stepcheck.shape.triangles.Triangles;

/**
 * The pieces of one body, packed for body.js to read. Coordinates are whole steps from the origin,
 * each written as its difference from the one before and in as few bytes as that needs.
 */
public final class PackedBody {
  /** In the order of PIECE_KINDS in body.js. */
  private enum Kind {
    LINE,
    DOT,
    SMOOTH,
    FLAT
  }

  private static final double STEPS_IN_TOLERANCE = 32;
  private static final int NORMAL_LENGTH = 63;

  /** Keeps a point that is absurdly far away within what a script can count exactly. */
  private static final double MAX_STEPS = 1e14;

  private static final int MORE_BYTES = 0x80;

  private final int number;
  private final Vector origin;
  private final double tolerance;
  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
  private final long[] lastPoint = new long[3];
  private int pieces;

  PackedBody(int number, Box box, LevelOfDetail detail) {
    boolean hasSize = box.diagonal() > 0 && Double.isFinite(box.diagonal());
    this.number = number;
    this.origin = box.centre().isFinite() ? box.centre() : Vector.ZERO;
    this.tolerance = detail.ofBody(hasSize ? box.diagonal() : 1);
  }

  /** Its place among the bodies of the picture. */
  public int number() {
    return number;
  }

  public Vector origin() {
    return origin;
  }

  /** How far its lines and triangles may stray from the true shape. */
  public double tolerance() {
    return tolerance;
  }

  public double step() {
    return tolerance / STEPS_IN_TOLERANCE;
  }

  public String base64() {
    return Base64.getEncoder().encodeToString(bytes.toByteArray());
  }

  int size() {
    return bytes.size();
  }

  /**
   * Adds a line, given as x, y and z of each point. Returns the number of the new piece, as {@link
   * #dot} and {@link #surface} do.
   */
  int line(double[] polyline) {
    write(Kind.LINE.ordinal());
    write(polyline.length / 3);
    for (int i = 0; i < polyline.length / 3; i++) {
      point(Vector.at(polyline, i));
    }
    return pieces++;
  }

  int dot(Vector point) {
    write(Kind.DOT.ordinal());
    write(1);
    point(point);
    return pieces++;
  }

  int surface(Triangles triangles, boolean smooth, int colour) {
    write((smooth ? Kind.SMOOTH : Kind.FLAT).ordinal());
    write(triangles.corners().size());
    triangles.corners().forEach(corner -> point(corner.point()));
    if (smooth) {
      long[] lastNormal = new long[3];
      triangles
          .corners()
          .forEach(corner -> triple(corner.normal().times(NORMAL_LENGTH), lastNormal));
    }
    int[] triples = triangles.triples();
    write(colour);
    write(triples.length / 3);
    for (int i = 0; i < triples.length; i++) {
      write(triples[i] - (i < 3 ? 0L : triples[i - 3]));
    }
    return pieces++;
  }

  private void point(Vector point) {
    triple(point.minus(origin).times(1 / step()), lastPoint);
  }

  private void triple(Vector vector, long[] last) {
    double[] values = {vector.x(), vector.y(), vector.z()};
    for (int axis = 0; axis < 3; axis++) {
      long whole = Math.round(Math.max(-MAX_STEPS, Math.min(MAX_STEPS, values[axis])));
      write(whole - last[axis]);
      last[axis] = whole;
    }
  }

  /**
   * Writes a variable-length integer in zigzag form: seven bits to a byte, lowest first, with the
   * sign in the lowest bit.
   */
  private void write(long value) {
    long rest = value < 0 ? -2 * value - 1 : 2 * value;
    for (; rest >= MORE_BYTES; rest /= MORE_BYTES) {
      bytes.write((int) (rest % MORE_BYTES) + MORE_BYTES);
    }
    bytes.write((int) rest);
  }
}
