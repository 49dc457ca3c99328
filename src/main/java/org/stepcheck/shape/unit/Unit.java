package org.stepcheck.shape.unit;

import org.stepcheck.model.view.EntityView;

/**
 * A named or derived unit.
 *
 * @param size how many millimetres, radians or kilograms (or products of them) it is. NaN if its
 *     definition is faulty, circular, not positive or of another kind than the unit.
 * @param name a symbol such as {@code mm}, or the file's own name in lower case, such as {@code
 *     inch}
 */
public record Unit(int instance, Quantity kind, double size, String name) {
  /** Stands for a unit that is absent. */
  public static final Unit NONE = new Unit(EntityView.NONE, Quantity.UNKNOWN, Double.NaN, "");

  /** Unlike a record's {@code equals}, this needs no linking, which would slow every start. */
  public boolean isAbsent() {
    return instance == EntityView.NONE;
  }

  /** The size, or NaN if the unit measures something else. */
  public double sizeAs(Quantity wanted) {
    return kind == wanted ? size : Double.NaN;
  }
}
