package org.stepcheck.rule.quality;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.stepcheck.finding.Finding;
import org.stepcheck.finding.Spot;
import org.stepcheck.geometry.Vector;
import org.stepcheck.rule.solid.body.BodyReport;
import org.stepcheck.rule.solid.body.InspectedBody;
import org.stepcheck.shape.unit.NumberFormatter;

/** The faces, edges or surfaces of one body that miss one criterion, each at its worst place. */
public final class Flaws {
  /** What was drawn exactly at the limit must pass, though it measures a hair beyond it. */
  private static final double ROUNDING = 1e-4;

  /** The value is NaN where nothing is measured. Of two flaws, the lower rank is the worse. */
  private record Flaw(int instance, Vector place, double value, double rank, String text) {}

  private final double limit;
  private final String unit;
  private final Map<Integer, Flaw> byInstance = new LinkedHashMap<>();

  /** The unit follows each number, as " mm" or "°". */
  public Flaws(double limit, String unit) {
    this.limit = limit;
    this.unit = unit;
  }

  /** Notes a flaw if the value is below the limit. It takes the place of {@code %} in the text. */
  public void addIfBelow(double value, int instance, Vector place, String text) {
    if (value < limit * (1 - ROUNDING)) {
      add(new Flaw(instance, place, value, value, text));
    }
  }

  /** The same, if the value is above the limit. */
  public void addIfAbove(double value, int instance, Vector place, String text) {
    if (value > limit * (1 + ROUNDING)) {
      add(new Flaw(instance, place, value, -value, text));
    }
  }

  /** Notes a flaw that has no size. */
  public void add(int instance, Vector place, String text) {
    add(new Flaw(instance, place, Double.NaN, 0, text));
  }

  private void add(Flaw flaw) {
    Flaw known = byInstance.get(flaw.instance);
    if (known == null || flaw.rank < known.rank) {
      byInstance.put(flaw.instance, flaw);
    }
  }

  /** Reports each flaw. Its message starts with the prefix. */
  public void report(String rule, String prefix, InspectedBody body, BodyReport report) {
    long owner = body.population().graph().id(body.body().instance());
    for (Flaw flaw : byInstance.values()) {
      Spot spot = new Spot(owner, flaw.place.x(), flaw.place.y(), flaw.place.z());
      Finding finding = QualityPack.warning(rule, prefix + describe(flaw)).withSpots(List.of(spot));
      finding = Double.isNaN(flaw.value) ? finding : finding.withValue(flaw.value);
      report.add(report.at(finding, flaw.instance, List.of()));
    }
  }

  private String describe(Flaw flaw) {
    String place = " at " + NumberFormatter.place(flaw.place);
    if (Double.isNaN(flaw.value)) {
      return flaw.text + place;
    }
    // What is left below a nanometre is rounding.
    double shown = flaw.value < 1e-6 && limit > 1e-6 ? 0 : flaw.value;
    return flaw.text.replace("%", NumberFormatter.beside(shown, limit) + unit)
        + place
        + " (limit "
        + NumberFormatter.beside(limit, shown)
        + unit
        + ")";
  }
}
