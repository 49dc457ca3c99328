package org.stepcheck.rule.solid.crossing;

import org.stepcheck.finding.Finding;
import org.stepcheck.geometry.Box;
import org.stepcheck.model.view.AttributeView;
import org.stepcheck.model.view.EntityView;
import org.stepcheck.rule.NotCheckedCounter;
import org.stepcheck.rule.Rule;
import org.stepcheck.rule.RuleContext;
import org.stepcheck.rule.solid.SolidPack;
import org.stepcheck.rule.solid.body.GapTolerance;
import org.stepcheck.rule.solid.content.MeshRules;
import org.stepcheck.shape.brep.Bodies;
import org.stepcheck.shape.mesh.Mesh;
import org.stepcheck.shape.mesh.Meshes;
import org.stepcheck.shape.proximity.crossing.CrossingSearch;
import org.stepcheck.shape.proximity.crossing.MeshCrossings;
import org.stepcheck.support.IntList;
import org.stepcheck.typing.Population;

/**
 * No two triangles of a tessellated solid, shell or surface set cross. A mesh that is linked to an
 * exact body only pictures it, and may be too coarse to keep thin walls apart; that body is checked
 * instead.
 */
public final class MeshCrossRule implements Rule {
  /** Meshes are mostly worked out in single precision, which loses this share of a coordinate. */
  private static final double ROUNDING = 1e-6;

  @Override
  public String name() {
    return CrossingFindings.RULE;
  }

  @Override
  public void check(RuleContext context) {
    IntList items = new IntList();
    addUnlinked(new EntityView(context.population(), "tessellated_solid"), "geometric_link", items);
    addUnlinked(
        new EntityView(context.population(), "tessellated_shell"), "topological_link", items);
    AttributeView listed =
        new EntityView(context.population(), "tessellated_shape_representation").attribute("items");
    for (int set : new EntityView(context.population(), "tessellated_surface_set").instances()) {
      // Any other set of triangles is part of an annotation.
      if (listed.users(set).length > 0) {
        items.add(set);
      }
    }
    boolean[] undecided = new boolean[items.size()];
    for (int i = 0; i < items.size(); i++) {
      int place = i;
      context.later(own -> undecided[place] = !check(own, items.get(place)));
    }
    // Nested work starts only after the current round, so it runs once all meshes are done.
    context.later(own -> own.later(last -> reportUndecided(last, items, undecided)));
  }

  private static void addUnlinked(EntityView kind, String link, IntList items) {
    for (int item : kind.instances()) {
      if (kind.attribute(link).target(item) == EntityView.NONE) {
        items.add(item);
      }
    }
  }

  /** Returns whether the search came to its end. */
  private static boolean check(RuleContext context, int item) {
    Population population = context.population();
    Mesh mesh = Meshes.of(population).mesh(item);
    if (mesh.problem() != null || mesh.triangleCount() == 0) {
      // The other rules on meshes say what is wrong with it.
      return true;
    }
    Box box = mesh.box();
    GapTolerance tolerance = GapTolerance.of(Bodies.of(population).spaceOf(item), box.diagonal());
    double rounding = ROUNDING * Math.max(box.min().length(), box.max().length());
    CrossingSearch.Result result =
        MeshCrossings.find(mesh, tolerance.leastOfEdge() + rounding, tolerance.ofEdge());
    CrossingFindings findings = new CrossingFindings(population.graph(), item, tolerance.ofEdge());
    for (Finding finding : findings.of(result.crossings())) {
      MeshRules.report(context, finding);
    }
    return result.undecided().length == 0;
  }

  private static void reportUndecided(RuleContext context, IntList items, boolean[] undecided) {
    NotCheckedCounter notChecked = new NotCheckedCounter(SolidPack.NAME, "tessellated item");
    for (int i = 0; i < undecided.length; i++) {
      if (undecided[i]) {
        notChecked.add(items.get(i), CrossingFindings.TOO_MUCH_WORK);
      }
    }
    notChecked.report(context);
  }
}
