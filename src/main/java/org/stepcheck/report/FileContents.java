package org.stepcheck.report;

import java.util.List;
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
    return !contents.totals().isInDoubt() && extent.isKnown() && extent.size().isFinite()
        ? extent.size()
        : null;
  }

  String text() {
    StringJoiner text = new StringJoiner(", ");
    ShapeTotals totals = contents.totals();
    if (contents.isAssembly() && contents.parts() > 0) {
      text.add(count(contents.parts(), "part")).add(count(totals.components(), "component"));
    } else if (contents.parts() > 1) {
      text.add(count(contents.parts(), "part"));
    }
    Vector size = size();
    String sides = size == null ? "" : (totals.extent().isTight() ? "" : "at most ") + sides(size);
    // The size stands right after what it is the size of.
    List<String> bodies =
        totals.solids() > 0
            ? List.of(count(totals.solids(), "solid"), sides, besideSolids(totals))
            : List.of(withoutSolids(totals), sides);
    for (String words : bodies) {
      if (!words.isEmpty()) {
        text.add(words);
      }
    }
    return contents.partsElsewhere() > 0 ? text.add(elsewhere()).toString() : text.toString();
  }

  private static String besideSolids(ShapeTotals totals) {
    String others = facesAndMeshes(totals);
    return others.isEmpty() ? "" : "also " + others;
  }

  private String withoutSolids(ShapeTotals totals) {
    if (!lacksSolids()) {
      return facesAndMeshes(totals);
    }
    if (totals.looseFaces() > 0) {
      return facesAndMeshes(totals) + ", no solid";
    }
    if (totals.meshes() > 0) {
      return facesAndMeshes(totals) + " only";
    }
    if (totals.curves() > 0) {
      return "curves only";
    }
    return totals.isInDoubt() ? "no readable geometry" : "no solid, face or curve";
  }

  private static String facesAndMeshes(ShapeTotals totals) {
    StringJoiner text = new StringJoiner(" and ");
    if (totals.looseFaces() > 0) {
      text.add(count(totals.looseFaces(), "loose face"));
    }
    if (totals.meshes() > 0) {
      text.add(
          totals.meshes() == 1 ? "a mesh" : CountText.grouped((long) totals.meshes()) + " meshes");
    }
    return text.toString();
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
