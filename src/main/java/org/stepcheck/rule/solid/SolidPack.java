package org.stepcheck.rule.solid;

import java.util.List;
import org.stepcheck.finding.Category;
import org.stepcheck.finding.Finding;
import org.stepcheck.finding.Note;
import org.stepcheck.rule.Rule;
import org.stepcheck.rule.solid.body.BodyCheck;
import org.stepcheck.rule.solid.body.BodyRule;
import org.stepcheck.rule.solid.content.ContextUnitsRule;
import org.stepcheck.rule.solid.content.EmptyExportRule;
import org.stepcheck.rule.solid.content.MeshRules;
import org.stepcheck.rule.solid.content.OtherSolidsRule;
import org.stepcheck.rule.solid.content.ShapeOwnerRule;
import org.stepcheck.rule.solid.content.UnitDefinitionRule;
import org.stepcheck.rule.solid.crossing.FacesCrossCheck;

/** The rules of the solid pack. */
public final class SolidPack {
  public static final String NAME = "solid";

  private SolidPack() {}

  public static List<Rule> rules() {
    return rules(List.of());
  }

  /** Other packs' checks run after this pack's, on the same traces, and see what it has blamed. */
  public static List<Rule> rules(List<BodyCheck> ofOtherPacks) {
    return List.of(
        new MeshRules(),
        new ContextUnitsRule(),
        new UnitDefinitionRule(),
        new ShapeOwnerRule(),
        new EmptyExportRule(),
        new OtherSolidsRule(),
        new BodyRule(bodyChecks(), ofOtherPacks),
        new SharedShellRule());
  }

  /** Causes come before their consequences, because each check skips what is already blamed. */
  private static List<BodyCheck> bodyChecks() {
    return List.of(
        new ReadableGeometryCheck(),
        new ClosedLoopCheck(),
        new SharedEdgeCheck(),
        new EdgeUseCheck(),
        new ConnectedShellCheck(),
        new VertexOnCurveCheck(),
        new AngleUnitCheck(),
        new ConeAngleCheck(),
        new TrimCheck(),
        new ArcDirectionCheck(),
        new EdgeOnFaceCheck(),
        new DoubleSurfaceCheck(),
        new SeamCheck(),
        new LoopLayoutCheck(),
        new FaceNormalCheck(),
        new KnifeEdgeCheck(),
        new VolumeCheck(),
        new VoidInsideCheck(),
        new EdgeSenseCheck(),
        new OpenShellCheck(),
        new FacesCrossCheck(),
        new MeasurableCheck());
  }

  /**
   * A broken rule that leaves the file with one reading, for the given reason. The policy makes it
   * a warning, unless the check is strict.
   */
  public static Finding tolerated(String rule, String message, String reason) {
    return fault(rule, message).withNote(Note.TOLERATED, reason);
  }

  public static Finding fault(String rule, String message) {
    return Finding.of(Category.PACK, "solid-rule", message).withRule(rule);
  }
}
