package org.stepcheck.rule.pmi;

import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import org.stepcheck.pmi.Dimension;
import org.stepcheck.pmi.DimensionValues;
import org.stepcheck.pmi.ModifierSymbols;
import org.stepcheck.pmi.NamedViews;
import org.stepcheck.pmi.PmiValue;
import org.stepcheck.pmi.ValueFormat;
import org.stepcheck.shape.unit.Quantity;

/** Dimensions and zones use the names that importers know them by. */
final class VocabularyCheck {
  private static final Set<String> VALUE_NAMES =
      Set.of(DimensionValues.NOMINAL, DimensionValues.LOWER_LIMIT, DimensionValues.UPPER_LIMIT);
  private static final String FORMAT = "value_format_type_qualifier.format_type";

  private final PmiContext file;
  private final NamedViews views;

  VocabularyCheck(PmiContext file) {
    this.file = file;
    views = file.views();
  }

  void run() {
    Set<Integer> seen = new HashSet<>();
    for (Dimension dimension : file.pmi().dimensions()) {
      checkName(dimension);
      DimensionValues values = dimension.values();
      if (values.complete() && seen.add(values.instance())) {
        checkRemarks(values);
        for (PmiValue value : values.measures()) {
          checkValue(dimension, value);
        }
      }
    }
    for (int form : views.all("tolerance_zone_form")) {
      String name = views.keyword("tolerance_zone_form.name", form);
      if (!Vocabulary.ZONE_FORM.has(name) && !views.isGarbled("tolerance_zone_form.name", form)) {
        unknown(PmiRule.ZONE_FORM_NAME, form, "zone form", name);
      }
    }
    for (int qualifier : views.all("value_format_type_qualifier")) {
      String format = views.text(FORMAT, qualifier);
      if (ValueFormat.decimals(format) < 0 && !views.isGarbled(FORMAT, qualifier)) {
        String message =
            "the number format " + PmiContext.quoted(format) + " is not of the form 'NR2 2.3'";
        file.warning(PmiRule.VALUE_FORMAT, qualifier, message);
      }
    }
  }

  private void checkName(Dimension dimension) {
    String name = dimension.name();
    boolean known =
        dimension.isSize()
            ? Vocabulary.SIZE.has(name)
            : name.contains("linear distance") || name.equals("curved distance");
    if (!known && !dimension.angular()) {
      String kind = dimension.isSize() ? "kind of size" : "kind of distance";
      unknown(PmiRule.DIMENSION_NAME, dimension.instance(), kind, name);
    }
  }

  private void checkRemarks(DimensionValues values) {
    String principle = values.principle();
    if (!principle.isEmpty() && ModifierSymbols.ofPrinciple(principle).isEmpty()) {
      unknown(PmiRule.DIMENSION_VOCABULARY, values.instance(), "tolerancing principle", principle);
    }
    for (DimensionValues.Remark note : values.notes()) {
      if (!note.name().equals("dimensional note")) {
        unknown(
            PmiRule.DIMENSION_VOCABULARY,
            note.instance(),
            "name for a dimension's note",
            note.name());
      } else if (!note.text().equals("theoretical") && !note.text().equals("auxiliary")) {
        unknown(PmiRule.DIMENSION_VOCABULARY, note.instance(), "dimensional note", note.text());
      }
    }
    for (DimensionValues.Remark modifier : values.modifiers()) {
      if (!ModifierSymbols.isDimensionModifier(modifier.text())) {
        unknown(
            PmiRule.DIMENSION_VOCABULARY,
            modifier.instance(),
            "dimension modifier",
            modifier.text());
      }
    }
  }

  private void checkValue(Dimension dimension, PmiValue value) {
    if (!VALUE_NAMES.contains(value.name())) {
      unknown(
          PmiRule.DIMENSION_ITEM_NAME,
          value.instance(),
          "name for a dimension's value",
          value.name());
    }
    for (String qualifier : value.qualifiers()) {
      if (ModifierSymbols.ofQualifier(qualifier).isEmpty()) {
        unknown(PmiRule.DIMENSION_VOCABULARY, value.instance(), "qualifier of a value", qualifier);
      }
    }
    Quantity kind = DimensionValueCheck.quantityOf(dimension);
    String entity =
        kind == Quantity.LENGTH ? "length_measure_with_unit" : "plane_angle_measure_with_unit";
    if (value.kind() == kind && !views.is(entity, value.instance())) {
      String message =
          "the value of a dimension is not written as a " + entity.toUpperCase(Locale.ROOT);
      file.warning(PmiRule.DIMENSION_UNIT, value.instance(), message);
    }
  }

  private void unknown(PmiRule rule, int instance, String what, String name) {
    file.warning(rule, instance, PmiContext.quoted(name) + " is no agreed " + what);
  }
}
