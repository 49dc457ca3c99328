package org.stepcheck.compare;

import java.util.Locale;

/** What a change is in. */
public enum ChangeArea {
  /** The geometry, where it stands in the top assembly. */
  SHAPE,
  /** Names, ids, and which product holds which. */
  STRUCTURE,
  /** Dimensions, tolerances, datums, and the faces that they are on. */
  PMI,
  /** Colours and transparency. */
  APPEARANCE,
  /** Materials and user attributes. */
  PROPERTIES;

  /** The name on the command line and in reports. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
