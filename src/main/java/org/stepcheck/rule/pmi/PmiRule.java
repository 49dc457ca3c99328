package org.stepcheck.rule.pmi;

import java.util.Locale;

/** What the pack reports, each with the section of the CAx-IF practice that covers it, if any. */
enum PmiRule {
  DIMENSION_NO_VALUE("5.2.1"),
  DIMENSION_TWO_VALUES(""),
  DIMENSION_ITEM_NAME("5.2.1"),
  DIMENSION_UNIT("5.2.1"),
  DIMENSION_NOT_POSITIVE(""),
  DIMENSION_VS_GEOMETRY(""),
  DIMENSION_BOUNDS_ORDER("5.2.3"),
  DIMENSION_BOUNDS_UNIT("5.2.3"),
  DIMENSION_LIMITS_ORDER("5.2.4"),
  DIMENSION_LIMITS_INCOMPLETE("5.2.4"),
  DIMENSION_TWO_TOLERANCES(""),
  DIMENSION_BASIC_TOLERANCED(""),
  DIMENSION_FIT("5.2.5"),
  DIMENSION_NAME("5.1"),
  DIMENSION_VOCABULARY("5.2, 5.3"),
  DIMENSION_SAME_ENDS("5.1.1"),
  DIMENSION_NO_GEOMETRY(""),
  VALUE_FORMAT("5.4"),
  TOLERANCE_NO_TYPE("6.8"),
  TOLERANCE_NO_MAGNITUDE("6.9.1"),
  TOLERANCE_MAGNITUDE("6.9.1"),
  TOLERANCE_ZERO(""),
  TOLERANCE_TOO_LARGE(""),
  TOLERANCE_MAXIMUM("6.9.5"),
  TOLERANCE_UNIT_BASIS("6.9.6"),
  TOLERANCE_DATUM_REQUIRED("6.8"),
  TOLERANCE_DATUM_FORBIDDEN("6.8"),
  TOLERANCE_OWN_DATUM(""),
  TOLERANCE_MODIFIER_CONFLICT(""),
  TOLERANCE_MODIFIER_TYPE(""),
  TOLERANCE_LEGACY("6.9.3, 6.9.7"),
  TOLERANCE_NO_GEOMETRY(""),
  TOLERANCE_WRONG_SURFACE(""),
  ZONE_FORM_NAME("6.9.2"),
  ZONE_FORM_TYPE("6.9.2"),
  ZONE_PROJECTED("6.9.2.2"),
  COMPOSITE_NAME("6.9.9"),
  COMPOSITE_MISMATCH("6.9.9"),
  COMPOSITE_ORDER(""),
  DATUM_NO_LETTER("6.5"),
  DATUM_DUPLICATE("6.5"),
  DATUM_LETTER(""),
  DATUM_COMMON("6.9.8"),
  DATUM_UNESTABLISHED("6.5.1, 6.6"),
  DATUM_NO_GEOMETRY(""),
  DATUM_GEOMETRY_ON_DATUM(""),
  SYSTEM_REPEAT("6.9.7"),
  SYSTEM_ORDER(""),
  SYSTEM_DUPLICATE("6.9.7"),
  TARGET_KIND("6.6"),
  TARGET_ID("6.6"),
  TARGET_PARAMETERS("6.6.1"),
  LINK_DEFINITIONAL("3.4"),
  LINK_GROUP_SIZE("6.3 to 6.5"),
  LINK_WRONG_REPRESENTATION(""),
  ANNOTATION_NO_CALLOUT("8.1.1, 8.2"),
  ANNOTATION_NO_PLANE("9.1"),
  ANNOTATION_CONTENT("8.1.1, 8.2"),
  ANNOTATION_TYPE_NAME("8.4"),
  ANNOTATION_NO_COLOUR("8.5"),
  ANNOTATION_MIXED("8.3"),
  ANNOTATION_LINK("7.3, 9.3.1"),
  ANNOTATION_GRAPHIC_ONLY(""),
  ANNOTATION_MISSING(""),
  VIEW_NAME("9.4.2"),
  VIEW_NO_SHAPE("9.4.2.1"),
  VIEW_RELATION("9.4.4"),
  STATED_COUNT("10"),
  STATED_DATUMS("10"),
  UNIT_INCH_NAME(""),
  UNIT_MIXED(""),
  STYLE_LOST(""),
  STYLE_CONFLICT(""),
  HEADER_PRACTICE("3");

  private final String section;

  PmiRule(String section) {
    this.section = section;
  }

  /** Such as {@code pmi.system_repeat}. */
  String id() {
    return PmiPack.NAME + "." + name().toLowerCase(Locale.ROOT);
  }

  /** The reference to the practice that ends a message; empty if there is none. */
  String citation() {
    return section.isEmpty() ? "" : " (PMI practice " + section + ")";
  }
}
