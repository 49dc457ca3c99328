package org.stepcheck.rule.solid.content;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.stepcheck.finding.Finding;
import org.stepcheck.finding.Note;
import org.stepcheck.finding.Related;
import org.stepcheck.finding.Severity;
import org.stepcheck.model.view.AttributeView;
import org.stepcheck.model.view.EntityView;
import org.stepcheck.part21.InstanceGraph;
import org.stepcheck.part21.ValueKind;
import org.stepcheck.rule.Rule;
import org.stepcheck.rule.RuleContext;
import org.stepcheck.rule.solid.SolidPack;
import org.stepcheck.rule.solid.body.ConfirmedShapes;
import org.stepcheck.rule.solid.content.ShapeContexts.Content;
import org.stepcheck.rule.solid.content.ShapeContexts.Use;
import org.stepcheck.shape.unit.Quantity;
import org.stepcheck.shape.unit.Unit;
import org.stepcheck.shape.unit.Units;
import org.stepcheck.typing.Population;

/** The context of a shape in space has one length unit, one angle unit and an uncertainty. */
public final class ContextUnitsRule implements Rule {
  private static final String LENGTH = "solid.length_unit";
  private static final String ANGLE = "solid.angle_unit";

  private static final double SAME_SIZE = 1e-6;
  private static final String RADIANS_ARE_TESTED =
      "only cones need the unit, and their edges show whether it is the radian";

  @Override
  public String name() {
    return LENGTH;
  }

  @Override
  public void check(RuleContext context) {
    Population population = context.population();
    AttributeView listed =
        new EntityView(population, "global_unit_assigned_context").attribute("units");
    List<Use> lackingUncertainty = new ArrayList<>();
    for (Use use : ShapeContexts.of(population).all()) {
      List<Unit> units = Units.of(population).listedBy(use.context());
      if (isReadable(population, listed, use.context()) && checkUnits(context, use, units)) {
        if (use.content() == Content.EXACT_FACES && lacksUncertainty(population, use.context())) {
          lackingUncertainty.add(use);
        }
      }
    }
    if (!lackingUncertainty.isEmpty()) {
      int others = lackingUncertainty.size() - 1;
      String problem =
          "declares no positive uncertainty of length"
              + (others == 0 ? "" : "; " + (others + 1) + " contexts have none");
      context.report(
          finding(population.graph(), "solid.uncertainty", lackingUncertainty.get(0), problem)
              .withSeverity(Severity.WARNING));
    }
  }

  /** Returns whether there is a length unit. Without one, the rest is the same fault. */
  private static boolean checkUnits(RuleContext context, Use use, List<Unit> units) {
    InstanceGraph graph = context.population().graph();
    List<Unit> lengths = ofKind(units, Quantity.LENGTH);
    List<Unit> angles = ofKind(units, Quantity.PLANE_ANGLE);
    boolean needsLength = use.content() != Content.ORIGINS;
    boolean needsAngle = use.content() == Content.EXACT_FACES;
    if (lengths.isEmpty()) {
      context.report(graded(finding(graph, LENGTH, use, "declares no length unit"), needsLength));
      return false;
    }
    if (lengths.size() > 1) {
      context.report(several(graph, LENGTH, use, lengths, "length", needsLength));
    }
    if (angles.isEmpty() && needsLength) {
      boolean hasCones =
          needsAngle
              && new EntityView(context.population(), "conical_surface").instances().length > 0;
      String risk = hasCones ? "; some importers then take the angles of cones for degrees" : "";
      Finding finding = finding(graph, ANGLE, use, "declares no angle unit" + risk);
      context.report(
          needsAngle
              ? finding.withNote(Note.TOLERATED, RADIANS_ARE_TESTED)
              : finding.withSeverity(Severity.WARNING));
    } else if (angles.size() > 1) {
      context.report(several(graph, ANGLE, use, angles, "angle", needsAngle));
    }
    boolean lengthMarked = !needsLength || isMarked(context, use, lengths, "length_unit", LENGTH);
    boolean angleMarked = !needsAngle || isMarked(context, use, angles, "plane_angle_unit", ANGLE);
    if (agree(lengths) && agree(angles) && lengthMarked && angleMarked) {
      ConfirmedShapes.of(context.population()).addConsistent(use.context());
    }
    return true;
  }

  /**
   * Importers pass over a unit that does not say what it measures, and take millimetres or radians.
   */
  private static boolean isMarked(
      RuleContext context, Use use, List<Unit> units, String entity, String rule) {
    Population population = context.population();
    if (units.size() != 1
        || !(Math.abs(units.get(0).size() - 1) > SAME_SIZE)
        || new EntityView(population, entity).has(units.get(0).instance())) {
      return true;
    }
    String problem =
        "has the unit '"
            + units.get(0).name()
            + "', which is not marked as a "
            + entity.toUpperCase(Locale.ROOT);
    context.report(finding(population.graph(), rule, use, problem));
    return false;
  }

  private static boolean agree(List<Unit> units) {
    for (Unit unit : units) {
      if (differ(units.get(0), unit)) {
        return false;
      }
    }
    return true;
  }

  private static Finding several(
      InstanceGraph graph, String rule, Use use, List<Unit> units, String kind, boolean needed) {
    Unit first = units.get(0);
    Unit other = units.get(1);
    for (Unit unit : units) {
      other = differ(first, unit) ? unit : other;
    }
    String problem =
        "declares "
            + units.size()
            + " "
            + kind
            + " units: "
            + first.name()
            + " and "
            + other.name();
    List<Related> related =
        List.of(
            graph.related(first.instance(), "one unit"),
            graph.related(other.instance(), "another unit"));
    return graded(finding(graph, rule, use, problem), needed && differ(first, other))
        .withRelated(related);
  }

  private static boolean differ(Unit one, Unit other) {
    return Math.abs(one.size() / other.size() - 1) > SAME_SIZE;
  }

  private static Finding finding(InstanceGraph graph, String rule, Use use, String problem) {
    String message = "the context of " + graph.label(use.representation()) + " " + problem;
    return graph
        .at(SolidPack.fault(rule, message), use.context())
        .withRelated(List.of(graph.related(use.representation(), "a shape in this context")));
  }

  private static Finding graded(Finding finding, boolean changesTheShape) {
    return changesTheShape ? finding : finding.withSeverity(Severity.WARNING);
  }

  private static List<Unit> ofKind(List<Unit> units, Quantity kind) {
    List<Unit> found = new ArrayList<>();
    for (Unit unit : units) {
      if (unit.kind() == kind) {
        found.add(unit);
      }
    }
    return found;
  }

  private static boolean lacksUncertainty(Population population, int context) {
    AttributeView declared =
        new EntityView(population, "global_uncertainty_assigned_context").attribute("uncertainty");
    Units units = Units.of(population);
    if (units.ofContext(context).uncertainty() > 0 || !isReadable(population, declared, context)) {
      return false;
    }
    for (int measure : declared.targets(context)) {
      if (Double.isNaN(units.measure(measure).value())
          || units.measure(measure).unit().kind() == Quantity.UNKNOWN) {
        return false;
      }
    }
    return true;
  }

  /** Whether the context lacks the list, or it and all that it names can be read. */
  private static boolean isReadable(Population population, AttributeView list, int context) {
    if (population.isBroken(context)
        || (list.slot(context) >= 0 && list.kind(context) != ValueKind.LIST)) {
      return false;
    }
    for (int member : list.targets(context)) {
      if (population.typeOf(member) == null || population.isBroken(member)) {
        return false;
      }
    }
    return true;
  }
}
