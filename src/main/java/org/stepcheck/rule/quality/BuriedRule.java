package org.stepcheck.rule.quality;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stepcheck.geometry.Box;
import org.stepcheck.geometry.Transform;
import org.stepcheck.geometry.Vector;
import org.stepcheck.model.view.EntityView;
import org.stepcheck.rule.Limit;
import org.stepcheck.rule.NotCheckedCounter;
import org.stepcheck.rule.PackSettings;
import org.stepcheck.rule.Rule;
import org.stepcheck.rule.RuleContext;
import org.stepcheck.rule.overlap.Overlap;
import org.stepcheck.rule.overlap.PlacedSolid;
import org.stepcheck.rule.overlap.SearchBounds;
import org.stepcheck.rule.overlap.SolidMeshes;
import org.stepcheck.rule.overlap.SolidPair;
import org.stepcheck.rule.overlap.SolidPairs;
import org.stepcheck.rule.solid.body.BodyRule;
import org.stepcheck.shape.product.Products;
import org.stepcheck.shape.proximity.SolidMesh;
import org.stepcheck.typing.Population;

/**
 * Finds a solid that lies almost wholly in the material of another, such as a blank or a cutter
 * that was exported with its result, or a part that was placed twice.
 *
 * <p>It runs by default, so it gives a pair up as early as it can: by the boxes, by three points of
 * the smaller solid, and by a few lines.
 */
final class BuriedRule implements Rule {
  private static final String RULE = "quality.buried";

  /** How much less of its box than of its volume a buried solid may have in the other's box. */
  private static final double BOX_ALLOWANCE = 0.05;

  /** The box of a solid that stands askew is much larger than the solid. */
  private static final double SHARE_OF_SKEW_BOX = 0.2;

  /** What measuring may lose, so that a limit of 1 still finds a solid that is wholly buried. */
  private static final double MEASURING_ERROR = 0.02;

  private final double limit;
  private final double depth;

  BuriedRule(PackSettings settings) {
    limit = Math.min(settings.get(Limit.BURIED), 1 - MEASURING_ERROR);
    depth = settings.get(Limit.OVERLAP_DEPTH);
  }

  @Override
  public String name() {
    return RULE;
  }

  @Override
  public void check(RuleContext context) {
    Population population = context.population();
    int solids = new EntityView(population, "manifold_solid_brep").instances().length;
    if (solids > 0
        && QualityPack.isOn(RULE, context)
        && (solids > 1 || hasComponents(population))) {
      BodyRule.afterBodies(context, this::compare);
    }
  }

  private static boolean hasComponents(Population population) {
    return Products.of(population).shapes().size() > 1;
  }

  private void compare(RuleContext context) {
    new SolidPairs(context, QualityPack.NAME, SearchBounds.QUICK, this::fitsInBox)
        .judge(context, this::measure, this::report);
  }

  private boolean fitsInBox(PlacedSolid inner, PlacedSolid outer) {
    // The assembly and solid packs report what coincides.
    if (outer.box().distance(inner.box().centre()) > 0 || inner.coincidesWith(outer)) {
      return false;
    }
    if (inner.transform().keepsAxes() && outer.transform().keepsAxes()) {
      return shareIn(inner.box(), outer.box()) >= limit - BOX_ALLOWANCE;
    }
    Transform relative = inner.transform().then(outer.transform().inverse());
    return shareIn(inner.summary().box().transformed(relative), outer.summary().box())
        >= (relative.keepsAxes() ? limit - BOX_ALLOWANCE : SHARE_OF_SKEW_BOX);
  }

  private static double shareIn(Box inner, Box outer) {
    Vector whole = inner.size();
    Vector part = inner.intersection(outer).size();
    return part.x() / whole.x() * part.y() / whole.y() * part.z() / whole.z();
  }

  private @Nullable Overlap measure(SolidPair pair, SolidMeshes meshes) {
    if (!mayHoldProbe(pair, meshes.of(pair.second()))) {
      return null;
    }
    double whole = pair.first().summary().volume();
    Overlap overlap =
        new Overlap(
            pair,
            meshes.shared(pair, depth).measureIfOver(limit, whole),
            pair.first().roughVolume());
    return overlap.share() >= limit || !overlap.isDecided() ? overlap : null;
  }

  private static boolean mayHoldProbe(SolidPair pair, SolidMesh outer) {
    Transform toOuter = pair.placement().inverse();
    List<Vector> probes = pair.first().summary().probes();
    for (Vector probe : probes) {
      if (outer.mayHold(toOuter.point(probe))) {
        return true;
      }
    }
    return probes.isEmpty();
  }

  private void report(List<Overlap> overlaps, RuleContext context) {
    Population population = context.population();
    NotCheckedCounter undecided = new NotCheckedCounter(QualityPack.NAME, "solid");
    for (Overlap overlap : overlaps) {
      PlacedSolid inner = overlap.pair().first();
      if (overlap.share() < limit) {
        undecided.add(inner.body(), Overlap.UNDECIDED);
      } else {
        String message =
            inner.title(population)
                + (overlap.share() > 1 - MEASURING_ERROR
                    ? " lies in "
                    : " has " + overlap.percent() + " of its volume in ")
                + "the material of "
                + overlap.pair().second().title(population);
        context.report(overlap.placed(QualityPack.warning(RULE, message), population.graph()));
      }
    }
    undecided.report(context);
  }
}
