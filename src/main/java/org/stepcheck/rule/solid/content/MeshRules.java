package org.stepcheck.rule.solid.content;

import org.stepcheck.finding.Finding;
import org.stepcheck.finding.Severity;
import org.stepcheck.model.view.EntityView;
import org.stepcheck.rule.Rule;
import org.stepcheck.rule.RuleContext;
import org.stepcheck.rule.solid.body.ConfirmedShapes;
import org.stepcheck.rule.solid.crossing.MeshCrossRule;

/** Runs the rules on tessellated items side by side, and loads none for a file without meshes. */
public final class MeshRules implements Rule {
  /** Meshes share their lists of points, so after one error none of them is confirmed. */
  public static void report(RuleContext context, Finding finding) {
    if (finding.severity() == Severity.ERROR) {
      ConfirmedShapes.of(context.population()).noteFaultyMesh();
    }
    context.report(finding);
  }

  @Override
  public String name() {
    return "solid.mesh";
  }

  @Override
  public void check(RuleContext context) {
    if (new EntityView(context.population(), "coordinates_list").instances().length > 0) {
      ConfirmedShapes.of(context.population()).noteMeshesChecked();
      context.later(new MeshIndexRule()::check);
      context.later(new MeshCountRule()::check);
      context.later(new MeshNumberRule()::check);
      new ClosedMeshRule().check(context);
      new MeshCrossRule().check(context);
    }
  }
}
