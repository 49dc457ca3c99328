package org.stepcheck.rule.pmi;

import org.stepcheck.pmi.PmiValue;
import org.stepcheck.shape.unit.Units;

/** The inch is spelt {@code INCH}, because some importers know it by its name alone. */
final class InchNameCheck {
  private final PmiContext file;

  InchNameCheck(PmiContext file) {
    this.file = file;
  }

  void run() {
    for (int unit : file.views().all("conversion_based_unit")) {
      String name = file.views().text("conversion_based_unit.name", unit);
      if (file.views().is("length_unit", unit)
          && !name.equals("INCH")
          && PmiValue.isInch(Units.of(file.population()).unit(unit))) {
        String message = "the inch is named " + PmiContext.quoted(name) + ", not 'INCH'";
        file.warning(PmiRule.UNIT_INCH_NAME, unit, message);
      }
    }
  }
}
