package org.stepcheck.report;

import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.stepcheck.CheckedFile;
import org.stepcheck.finding.CountText;
import org.stepcheck.geometry.Vector;
import org.stepcheck.shape.contents.Contents;
import org.stepcheck.shape.contents.ShapeTotals;
import org.stepcheck.shape.unit.NumberFormatter;
import org.stepcheck.support.Internal;

/** What a file holds, as every verdict says it: {@code 1 solid, 4 × 4 × 10 mm}. */
@Internal
public record FileContents(Contents contents) {
  private static final int SIZE_DIGITS = 4;

  /** A side shorter than this share of the longest is flat but for rounding. */
  private static final double FLAT = 1e-7;

  /** Null for data that is no CAD model, and for a file that was not typed. */
  public static @Nullable FileContents of(CheckedFile file) {
    try {
      Contents contents = Contents.of(file.model().populations());
      return contents == null ? null : new FileContents(contents);
    } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
      // The rules read the same products, and have reported what went wrong with them.
      return null;
    }
  }

  /** The words for a file; empty where {@link #of} gives null. */
  public static String describe(CheckedFile file) {
    FileContents contents = of(file);
    return contents == null ? "" : contents.text();
  }

  /** Whether the file has no solid, and no part in another file that could have one. */
  boolean lacksSolids() {
    return contents.totals().solids() == 0 && contents.partsElsewhere() == 0;
  }

  /** The sides of the box along x, y and z; null if some of the geometry was not measured. */
  @Nullable Vector size() {
    ShapeTotals.Extent extent = contents.totals().extent();
    return extent.isKnown() && extent.size().isFinite() ? extent.size() : null;
  }

  String text() {
    StringJoiner text = new StringJoiner(", ");
    ShapeTotals totals = contents.totals();
    if (contents.isAssembly() && contents.parts() > 0) {
      text.add(count(contents.parts(), "part")).add(count(totals.components(), "component"));
    } else if (contents.parts() > 1) {
      text.add(count(contents.parts(), "part"));
    }
    addBodies(text, totals);
    if (contents.partsElsewhere() > 0) {
      text.add(elsewhere());
    }
    Vector size = size();
    if (size != null) {
      text.add((totals.extent().isTight() ? "" : "at most ") + sides(size));
    }
    return text.toString();
  }

  private void addBodies(StringJoiner text, ShapeTotals totals) {
    if (totals.solids() > 0) {
      text.add(count(totals.solids(), "solid"));
    }
    if (totals.looseFaces() > 0) {
      text.add(count(totals.looseFaces(), "loose face"));
    }
    boolean onlyMeshes = lacksSolids() && totals.looseFaces() == 0;
    if (totals.meshes() == 1) {
      text.add(onlyMeshes ? "a mesh only" : "1 mesh");
    } else if (totals.meshes() > 1) {
      text.add(
          CountText.grouped((long) totals.meshes()) + (onlyMeshes ? " meshes only" : " meshes"));
    }
    if (lacksSolids() && totals.looseFaces() > 0) {
      text.add("no solid");
    } else if (lacksSolids() && totals.meshes() == 0) {
      String none = totals.extent().isKnown() ? "no solid, face or curve" : "no readable geometry";
      text.add(totals.curves() > 0 ? "curves only" : none);
    }
  }

  private String elsewhere() {
    int count = contents.partsElsewhere();
    if (count == contents.parts()) {
      return count == 1 ? "geometry in another file" : "geometry in other files";
    }
    return count(count, "part") + (count == 1 ? " in another file" : " in other files");
  }

  private static String count(double count, String noun) {
    return (count < Long.MAX_VALUE ? "" : "over ") + CountText.of((long) count, noun);
  }

  private static String sides(Vector size) {
    double longest = Math.max(size.x(), Math.max(size.y(), size.z()));
    return side(size.x(), longest)
        + " × "
        + side(size.y(), longest)
        + " × "
        + side(size.z(), longest)
        + " mm";
  }

  private static String side(double length, double longest) {
    return length <= FLAT * longest ? "0" : NumberFormatter.of(length, SIZE_DIGITS);
  }
}
