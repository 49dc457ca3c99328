package org.stepcheck.rule.quality;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.stepcheck.finding.CountText;
import org.stepcheck.finding.Finding;
import org.stepcheck.finding.Related;
import org.stepcheck.finding.Spot;
import org.stepcheck.geometry.Vector;
import org.stepcheck.rule.solid.body.BodyReport;
import org.stepcheck.rule.solid.body.InspectedBody;
import org.stepcheck.shape.unit.NumberFormatter;

/**
 * The places where one body misses one criterion. They make one finding, on the worst of them,
 * since one cause in the CAD model often leaves hundreds.
 */
public final class Flaws {
  private static final int MOST_SPOTS = 100;

  /** What was drawn exactly at the limit must pass, though it measures a hair beyond it. */
  private static final double ROUNDING = 1e-4;

  /** The value is NaN where nothing is measured. Of two flaws, the lower rank is the worse. */
  private record Flaw(int instance, Vector place, double value, double rank, String text)
      implements Comparable<Flaw> {
    @Override
    public int compareTo(Flaw other) {
      int order = Double.compare(rank, other.rank);
      return order != 0 ? order : Integer.compare(instance, other.instance);
    }
  }

  private final double limit;
  private final String unit;
  private final Map<Integer, Flaw> byInstance = new HashMap<>();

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

  /** Reports the flaws, if there are any. The message starts with the prefix. */
  public void report(String rule, String prefix, InspectedBody body, BodyReport report) {
    if (byInstance.isEmpty()) {
      return;
    }
    List<Flaw> flaws = new ArrayList<>(byInstance.values());
    Collections.sort(flaws);
    long owner = body.population().graph().id(body.body().instance());
    List<Spot> spots = new ArrayList<>();
    List<Related> others = new ArrayList<>();
    for (Flaw flaw : flaws.subList(0, Math.min(flaws.size(), MOST_SPOTS))) {
      if (!spots.isEmpty()) {
        others.add(report.related(flaw.instance, describe(flaw)));
      }
      spots.add(new Spot(owner, flaw.place.x(), flaw.place.y(), flaw.place.z()));
    }
    Flaw worst = flaws.get(0);
    String message = prefix + describe(worst);
    if (!Double.isNaN(worst.value)) {
      message += " (limit " + NumberFormatter.beside(limit, worst.value) + unit + ")";
    }
    if (flaws.size() > 1) {
      message += "; its body has " + CountText.of(flaws.size() - 1L, "more such place");
    }
    Finding finding = QualityPack.warning(rule, message).withSpots(spots);
    report.add(
        report.at(
            Double.isNaN(worst.value) ? finding : finding.withValue(worst.value),
            worst.instance,
            others));
  }

  private String describe(Flaw flaw) {
    // What is left below a nanometre is rounding.
    double shown = Math.abs(flaw.value) < 1e-9 ? 0 : flaw.value;
    return flaw.text.replace("%", NumberFormatter.beside(shown, limit) + unit)
        + " at "
        + NumberFormatter.place(flaw.place);
  }
}
