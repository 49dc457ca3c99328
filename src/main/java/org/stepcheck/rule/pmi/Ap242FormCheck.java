package org.stepcheck.rule.pmi;

import static org.stepcheck.model.view.EntityView.NONE;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.stepcheck.pmi.Datum;
import org.stepcheck.pmi.DatumReference;
import org.stepcheck.pmi.DatumSystem;
import org.stepcheck.pmi.NamedViews;

/** An AP242 file writes its PMI in the forms that the practice chose, and says that it does. */
final class Ap242FormCheck {
  private static final String CONSTITUENTS = "datum_system.constituents";

  private final PmiContext file;
  private final NamedViews views;

  Ap242FormCheck(PmiContext file) {
    this.file = file;
    views = file.views();
  }

  void run() {
    checkHeader();
    checkOlderForm("datum_reference", "DATUM_SYSTEM");
    checkOlderForm("modified_geometric_tolerance", "GEOMETRIC_TOLERANCE_WITH_MODIFIERS");
    checkCommonDatums();
    checkSystemsAreNeeded();
    for (String entity : List.of("datum", "datum_system", "general_datum_reference")) {
      checkDefinitional(entity, "F");
    }
    for (String entity : List.of("datum_feature", "datum_target")) {
      checkDefinitional(entity, "T");
    }
  }

  private void checkHeader() {
    for (String description : file.population().header().descriptions()) {
      // Exporters differ in their blanks, points and hyphens.
      String lower = description.toLowerCase(Locale.ROOT);
      if (Characters.matching(lower, c -> c >= 'a' && c <= 'z').contains("caxifrecprac")) {
        return;
      }
    }
    file.warning(
        PmiRule.HEADER_PRACTICE,
        NONE,
        "FILE_DESCRIPTION does not say which version of the CAx-IF practice the PMI follows");
  }

  private void checkOlderForm(String entity, String successor) {
    String message =
        entity.toUpperCase(Locale.ROOT) + " is the form of AP214; AP242 has " + successor;
    for (int instance : views.all(entity)) {
      file.warning(PmiRule.TOLERANCE_LEGACY, instance, message);
    }
  }

  private void checkCommonDatums() {
    for (Datum datum : file.pmi().datums()) {
      if (datum.common() || datum.letter().contains("-")) {
        file.warning(
            PmiRule.DATUM_COMMON,
            datum,
            "is a common datum, which AP242 writes as a COMMON_DATUM_LIST in the datum system");
      }
    }
  }

  private void checkSystemsAreNeeded() {
    Map<String, DatumSystem> seen = new HashMap<>();
    for (DatumSystem system : file.pmi().systems()) {
      if (system.complete() && system.part() != NONE) {
        DatumSystem first = seen.putIfAbsent(contentOf(system), system);
        if (first != null) {
          String message = "datum system " + system.text() + " is defined twice in one part";
          file.warning(PmiRule.SYSTEM_DUPLICATE, system.instance(), message)
              .see(first.instance(), "the other system");
        }
      }
    }
    for (int cell : views.all("datum_reference_compartment")) {
      if (views.of(CONSTITUENTS).users(cell).length == 0
          && !views.of(CONSTITUENTS).mayLackUsers(cell)) {
        file.warning(
            PmiRule.SYSTEM_DUPLICATE, cell, "a reference to a datum is in no datum system");
      }
    }
  }

  /**
   * A key for finding equal systems. It includes the datums' instances, since two datums may share
   * a letter.
   */
  private static String contentOf(DatumSystem system) {
    StringBuilder content = new StringBuilder().append(system.part()).append(' ');
    for (DatumReference cell : system.references()) {
      Datum datum = cell.datum();
      content.append(datum == null ? NONE : datum.instance()).append(cell.text()).append('|');
    }
    return content.toString();
  }

  private void checkDefinitional(String entity, String wanted) {
    for (int instance : views.all(entity)) {
      String flag = views.of("shape_aspect.product_definitional").item(instance);
      if (!flag.isEmpty() && !flag.equals(wanted)) {
        String message =
            "product_definitional of a " + entity.replace('_', ' ') + " should be ." + wanted + ".";
        file.warning(PmiRule.LINK_DEFINITIONAL, instance, message);
      }
    }
  }
}
