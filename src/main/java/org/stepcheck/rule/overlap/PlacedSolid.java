package org.stepcheck.rule.overlap;

import java.util.function.Predicate;
import org.stepcheck.geometry.Box;
import org.stepcheck.geometry.Transform;
import org.stepcheck.model.view.EntityView;
import org.stepcheck.shape.measure.Measures;
import org.stepcheck.shape.measure.ShapeMeasures;
import org.stepcheck.shape.product.ShapeItem;
import org.stepcheck.typing.Population;

/** One use of a sound solid in a top product. */
public final class PlacedSolid {
  private static final int LONGEST_PATH = 200;

  private final int body;
  private final BodySummaries.Summary summary;
  private final AssemblyPath path;
  private final Box box;

  PlacedSolid(int body, BodySummaries.Summary summary, AssemblyPath path) {
    this.body = body;
    this.summary = summary;
    this.path = path;
    box = summary.box().transformed(path.transform());
  }

  public int body() {
    return body;
  }

  public BodySummaries.Summary summary() {
    return summary;
  }

  /** From the body's frame to that of the top product. */
  public Transform transform() {
    return path.transform();
  }

  /** In the frame of the top product. It is tight only if the transform keeps the axes. */
  public Box box() {
    return box;
  }

  /** Good to about a percent. */
  public double roughVolume() {
    return summary.volume() * Math.abs(transform().determinant());
  }

  /** The exact volume as it is placed, or the rough one if the body cannot be measured. */
  double volume(Population population) {
    return ShapeMeasures.of(population).body(body) instanceof Measures measures
        ? measures.volume() * Math.abs(transform().determinant())
        : roughVolume();
  }

  /**
   * Whether the two come from one product that an assembly has twice in the same place, or are one
   * shell that a part has twice.
   */
  @SuppressWarnings(
      "ReferenceEquality") // Paths share their parents, and solids the summary of their shell.
  public boolean coincidesWith(PlacedSolid other) {
    if (summary != other.summary || !box.equals(other.box)) {
      return false;
    }
    AssemblyPath ours = path;
    AssemblyPath theirs = other.path;
    while (ours != null && theirs != null && ours.shape() == theirs.shape()) {
      if (ours.parent() == theirs.parent()) {
        return ours == theirs
            || (ours.product() != null && ours.transform().equals(theirs.transform()));
      }
      ours = ours.parent();
      theirs = theirs.parent();
    }
    return false;
  }

  /** Its path in quotes, and which solid it is if its part has several. */
  public String title(Population population) {
    String whole = path.text();
    String end = whole.substring(Math.max(0, whole.length() - LONGEST_PATH));
    String quoted = "'" + (end.length() < whole.length() ? "..." : "") + end + "'";
    for (ShapeItem item : path.shape().items()) {
      if (item.kind() == ShapeItem.Kind.SOLID && item.instance() != body) {
        String name = ownName(population);
        String id = "#" + population.graph().id(body);
        return "solid " + (name.isBlank() ? id : "'" + name + "' " + id) + " of " + quoted;
      }
    }
    return quoted;
  }

  /** Whether its own name, the name or id of its part, or its path passes a test. */
  boolean isNamed(Predicate<String> test, Population population) {
    return test.test(path.part().name())
        || test.test(path.part().id())
        || test.test(ownName(population))
        || test.test(path.text());
  }

  private String ownName(Population population) {
    return new EntityView(population, "representation_item").attribute("name").string(body);
  }
}
