package org.stepcheck.rule.overlap;

import java.util.List;
import java.util.Objects;
import org.stepcheck.finding.Finding;
import org.stepcheck.geometry.Vector;
import org.stepcheck.part21.InstanceGraph;
import org.stepcheck.shape.proximity.SharedVolume;
import org.stepcheck.shape.unit.NumberFormatter;

/** What the two solids of a pair share. */
public final class Overlap {
  /** The reason to give for a pair that was not {@linkplain #isDecided decided}. */
  public static final String UNDECIDED =
      "its faces, or those of a solid near it, could not be followed well enough to compare the two";

  private final SolidPair pair;
  private final SharedVolume.Result shared;
  private final double volume;
  private final double share;

  /** The whole is the volume of the first solid, as it is placed. */
  public Overlap(SolidPair pair, SharedVolume.Result shared, double whole) {
    this.pair = pair;
    this.shared = shared;
    double found = shared.volume() * Math.abs(pair.first().transform().determinant());
    volume = Math.min(found, whole);
    share = volume / whole;
  }

  public SolidPair pair() {
    return pair;
  }

  /** In cubic millimetres, as the solids are placed. */
  public double volume() {
    return volume;
  }

  /** Of the smaller solid, from 0 to 1. */
  public double share() {
    return share;
  }

  /** If not, the solids may share more than was found. */
  public boolean isDecided() {
    return shared.decided();
  }

  /** The share, to the two digits that it is good for. */
  public String percent() {
    return NumberFormatter.of(100 * share, 2) + "%";
  }

  /** Puts a finding on the smaller solid, with the volume and the places. They must share some. */
  public Finding placed(Finding finding, InstanceGraph graph) {
    Vector inside = Objects.requireNonNull(shared.inside());
    String place = NumberFormatter.place(pair.first().transform().point(inside));
    return graph
        .at(finding, pair.first().body())
        .withMessage(finding.message() + ", at " + place + pair.repeats())
        .withRelated(List.of(graph.related(pair.second().body(), "the other solid")))
        .withValue(Double.parseDouble(NumberFormatter.of(volume)))
        .withSpots(pair.spots(inside, graph));
  }
}
