package org.stepcheck.rule.pmi;

import static org.stepcheck.model.view.EntityView.NONE;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.stepcheck.finding.Severity;
import org.stepcheck.pmi.Datum;
import org.stepcheck.pmi.NamedViews;

/** Each datum of a part has a letter of its own, of the kind that drawings use. */
final class DatumLetterCheck {
  private final PmiContext file;
  private final boolean asme;
  private final boolean iso;

  DatumLetterCheck(PmiContext file) {
    this.file = file;
    boolean namesAsme = namesStandard("y14.5") || namesStandard("y14.41");
    boolean namesIso = namesStandard("iso 1101") || namesStandard("iso 16792");
    asme = namesAsme && !namesIso;
    iso = namesIso && !namesAsme;
  }

  void run() {
    Map<String, Datum> seen = new HashMap<>();
    for (Datum datum : file.pmi().datums()) {
      if (datum.part() == NONE
          || file.views().isGarbled("datum.identification", datum.instance())) {
        file.notChecked(NotCheckedReason.FAULTY, datum.instance());
      } else if (!datum.letter().isEmpty()) {
        Datum first = seen.putIfAbsent(datum.part() + " " + datum.letter(), datum);
        if (first == null) {
          checkSpelling(datum);
        } else {
          reportDuplicate(first, datum);
        }
      } else if (!datum.common()) {
        file.report(
            PmiRule.DATUM_NO_LETTER, Severity.ERROR, datum.instance(), "a datum has no letter");
      }
    }
  }

  private void reportDuplicate(Datum first, Datum second) {
    boolean same = first.geometry().hasSameGeometryAs(second.geometry());
    file.report(
            PmiRule.DATUM_DUPLICATE,
            same ? Severity.WARNING : Severity.ERROR,
            second,
            same ? "is defined twice, on the same geometry" : "is defined twice in one part")
        .see(first.instance(), "the other datum " + first.text());
  }

  private void checkSpelling(Datum datum) {
    String letter = datum.letter();
    if (datum.common() || letter.contains("-")) {
      return;
    }
    if (!Characters.all(letter, c -> c >= 'A' && c <= 'Z')) {
      file.warning(PmiRule.DATUM_LETTER, datum, "is not named by capital letters alone");
    } else if (letter.length() > (asme ? 2 : 3)) {
      file.warning(
          PmiRule.DATUM_LETTER, datum, "has more than " + (asme ? "two" : "three") + " letters");
    } else if (!Characters.all(letter, c -> (iso ? "IOQX" : "IOQ").indexOf(c) < 0)) {
      String avoided = iso ? "I, O, Q and X" : "I, O and Q";
      file.warning(
          PmiRule.DATUM_LETTER, datum, "uses one of " + avoided + ", which are easily misread");
    }
  }

  /** A file names its tolerancing standard by a document, or by a product that stands for one. */
  private boolean namesStandard(String standard) {
    NamedViews views = file.views();
    for (String entity : List.of("document", "product")) {
      String id = entity + ".id";
      for (int instance : views.all(entity)) {
        if (views.keyword(id, instance).contains(standard)) {
          return true;
        }
      }
    }
    return false;
  }
}
