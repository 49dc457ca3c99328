package org.stepcheck.rule.solid.content;

import java.util.List;
import org.stepcheck.finding.Finding;
import org.stepcheck.finding.Severity;
import org.stepcheck.model.view.EntityView;
import org.stepcheck.part21.InstanceGraph;
import org.stepcheck.rule.NotCheckedCounter;
import org.stepcheck.rule.Rule;
import org.stepcheck.rule.RuleContext;
import org.stepcheck.rule.solid.SolidPack;
import org.stepcheck.shape.mesh.Mesh;
import org.stepcheck.shape.mesh.MeshClosure;
import org.stepcheck.shape.mesh.MeshClosure.Edges;
import org.stepcheck.shape.mesh.MeshFigures;
import org.stepcheck.shape.mesh.Meshes;
import org.stepcheck.shape.unit.NumberFormatter;

/** The triangles of a tessellated solid enclose a volume, and all face outward. */
final class ClosedMeshRule implements Rule {
  /** A solid that is thinner on average than this share of its size is flat. */
  private static final double FLAT = 1e-9;

  @Override
  public String name() {
    return "solid.mesh_closed";
  }

  @Override
  public void check(RuleContext context) {
    int[] solids = new EntityView(context.population(), "tessellated_solid").instances();
    boolean[] unread = new boolean[solids.length];
    for (int i = 0; i < solids.length; i++) {
      int place = i;
      context.later(own -> unread[place] = !check(own, solids[place]));
    }
    // Nested work starts only after the current round, so it runs once all solids are done.
    context.later(own -> own.later(last -> reportUnread(last, solids, unread)));
  }

  private static void reportUnread(RuleContext context, int[] solids, boolean[] unread) {
    NotCheckedCounter notChecked = new NotCheckedCounter(SolidPack.NAME, "tessellated solid");
    for (int i = 0; i < solids.length; i++) {
      if (unread[i]) {
        notChecked.add(solids[i], "a part of it is faulty, or is not made of flat triangles");
      }
    }
    notChecked.report(context);
  }

  /** Returns whether the solid could be read. */
  private boolean check(RuleContext context, int solid) {
    Mesh mesh = Meshes.of(context.population()).mesh(solid);
    if (mesh.problem() != null) {
      return false;
    }
    MeshClosure closure = MeshClosure.of(mesh);
    Edges open = closure.open();
    Edges opposed = closure.opposed();
    if (open != null && closure.hasHole()) {
      String problem = "is not closed: " + edges(open) + " not shared by two triangles";
      report(context, name(), solid, problem, open, Severity.ERROR);
    } else if (open != null) {
      String problem = "has hairline cracks: " + edges(open) + " not shared by two triangles";
      report(context, name(), solid, problem, open, Severity.WARNING);
    }
    if (opposed != null) {
      String problem =
          "has triangles that face opposite ways: "
              + edges(opposed)
              + " used twice in one direction";
      report(context, "solid.mesh_orientation", solid, problem, opposed, Severity.ERROR);
    }
    if (closure.enclosesVolume()) {
      checkVolume(context, solid, mesh);
    }
    return true;
  }

  private static void checkVolume(RuleContext context, int solid, Mesh mesh) {
    InstanceGraph graph = context.population().graph();
    MeshFigures figures = mesh.figures();
    String problem;
    if (Math.abs(figures.volume()) <= FLAT * figures.area() * mesh.box().diagonal()) {
      problem = " encloses no volume";
    } else if (figures.volume() < 0) {
      problem = " is inside out: its triangles face inward";
    } else {
      return;
    }
    MeshRules.report(
        context,
        graph.at(SolidPack.fault("solid.mesh_volume", graph.label(solid) + problem), solid));
  }

  private static String edges(Edges edges) {
    return edges.count() == 1 ? "1 edge is" : edges.count() + " edges are";
  }

  private static void report(
      RuleContext context, String rule, int solid, String problem, Edges edges, Severity severity) {
    InstanceGraph graph = context.population().graph();
    String message =
        graph.label(solid)
            + " "
            + problem
            + ", one at "
            + NumberFormatter.of(edges.place())
            + " mm";
    Finding finding = SolidPack.fault(rule, message).withSeverity(severity);
    MeshRules.report(
        context,
        graph
            .at(finding, solid)
            .withRelated(List.of(graph.related(edges.face(), "the face with most of them"))));
  }
}
