package org.stepcheck.rule.overlap;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stepcheck.finding.Category;
import org.stepcheck.finding.Finding;
import org.stepcheck.finding.Severity;
import org.stepcheck.geometry.Vector;
import org.stepcheck.rule.Limit;
import org.stepcheck.rule.NotCheckedCounter;
import org.stepcheck.rule.PackSettings;
import org.stepcheck.rule.Rule;
import org.stepcheck.rule.RuleContext;
import org.stepcheck.rule.solid.body.BodyRule;
import org.stepcheck.shape.proximity.SharedVolume;
import org.stepcheck.shape.unit.NumberFormatter;
import org.stepcheck.typing.Population;

/** The overlap pack: reports each pair of placed solids that share volume, the largest first. */
public final class OverlapRule implements Rule {
  public static final String PACK = "overlap";
  private static final String RULE = "overlap.solids";

  private final PackSettings settings;
  private final double depth;

  /** It needs the {@link BodySummaries}. */
  public OverlapRule(PackSettings settings) {
    this.settings = settings;
    depth = settings.get(Limit.OVERLAP_DEPTH);
  }

  @Override
  public String name() {
    return RULE;
  }

  @Override
  public void check(RuleContext context) {
    BodyRule.afterBodies(context, this::compare);
  }

  private void compare(RuleContext context) {
    Population population = context.population();
    SolidPairs pairs =
        new SolidPairs(
            context,
            PACK,
            SearchBounds.THOROUGH,
            (one, other) -> boxesOverlap(one, other) && !isAllowed(one, other, population));
    pairs.placed().reportOmissions(PACK, context);
    pairs.judge(context, (pair, meshes) -> measure(pair, meshes, population), this::report);
  }

  /** Boxes that only touch, as those of stacked parts do, need no closer look. */
  private boolean boxesOverlap(PlacedSolid one, PlacedSolid other) {
    Vector common = one.box().intersection(other.box()).size();
    return Math.min(common.x(), Math.min(common.y(), common.z())) > depth;
  }

  private boolean isAllowed(PlacedSolid one, PlacedSolid other, Population population) {
    for (PackSettings.AllowedPair pair : settings.allowedOverlaps()) {
      if ((one.isNamed(pair.one(), population) && other.isNamed(pair.other(), population))
          || (one.isNamed(pair.other(), population) && other.isNamed(pair.one(), population))) {
        return true;
      }
    }
    return false;
  }

  private @Nullable Overlap measure(SolidPair pair, SolidMeshes meshes, Population population) {
    SharedVolume.Result shared = meshes.shared(pair, depth).measure();
    return shared.volume() > 0 || !shared.decided()
        ? new Overlap(pair, shared, pair.first().volume(population))
        : null;
  }

  private void report(List<Overlap> overlaps, RuleContext context) {
    NotCheckedCounter undecided = new NotCheckedCounter(PACK, "solid");
    overlaps.sort((one, other) -> Double.compare(other.volume(), one.volume()));
    for (Overlap overlap : overlaps) {
      if (overlap.volume() > settings.get(Limit.OVERLAP_VOLUME)) {
        context.report(finding(overlap, context.population()));
      } else if (!overlap.isDecided()) {
        undecided.add(overlap.pair().first().body(), Overlap.UNDECIDED);
      }
    }
    undecided.report(context);
  }

  private static Finding finding(Overlap overlap, Population population) {
    String message =
        overlap.pair().first().title(population)
            + " and "
            + overlap.pair().second().title(population)
            + (overlap.isDecided() ? " share about " : " share at least ")
            + NumberFormatter.of(overlap.volume())
            + " mm³, "
            + overlap.percent()
            + " of the first";
    Finding finding = Finding.of(Category.PACK, PACK + "-rule", message).withRule(RULE);
    return overlap.placed(finding.withSeverity(Severity.WARNING), population.graph());
  }
}
