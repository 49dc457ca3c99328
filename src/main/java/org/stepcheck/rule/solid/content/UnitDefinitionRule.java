package org.stepcheck.rule.solid.content;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.stepcheck.finding.Finding;
import org.stepcheck.finding.Related;
import org.stepcheck.finding.Severity;
import org.stepcheck.model.view.AttributeView;
import org.stepcheck.model.view.EntityView;
import org.stepcheck.part21.InstanceGraph;
import org.stepcheck.rule.Rule;
import org.stepcheck.rule.RuleContext;
import org.stepcheck.rule.solid.SolidPack;
import org.stepcheck.rule.solid.body.ConfirmedShapes;
import org.stepcheck.shape.unit.MeasureWithUnit;
import org.stepcheck.shape.unit.NumberFormatter;
import org.stepcheck.shape.unit.Quantity;
import org.stepcheck.shape.unit.Unit;
import org.stepcheck.shape.unit.Units;
import org.stepcheck.typing.Population;

/** A unit of length, angle or mass is defined by its own kind, and has the size of its name. */
public final class UnitDefinitionRule implements Rule {
  private static final String DEFINITION = "solid.unit_definition";
  private static final String SIZE = "solid.unit_size";

  /** An inch is exact in three digits. A degree and a pound are not, and are often rounded. */
  private static final double LENGTH_TOLERANCE = 1e-4;

  private static final double ROUNDED_TOLERANCE = 1e-3;

  /** Ends the search for a circle of definitions. */
  private static final int MAX_STEPS = 64;

  private record Fault(String rule, String problem, Severity severity) {}

  @Override
  public String name() {
    return DEFINITION;
  }

  @Override
  public void check(RuleContext context) {
    Population population = context.population();
    // The rule is about shapes, so files of product data alone are left to their schemas.
    if (new EntityView(population, "shape_representation").instances().length > 0) {
      new Run(population).check(context);
    }
  }

  private static final class Run {
    private final Population population;
    private final InstanceGraph graph;
    private final Units units;
    private final AttributeView factor;
    private final AttributeView siName;
    private final Set<Integer> ofShapes = new HashSet<>();

    Run(Population population) {
      this.population = population;
      graph = population.graph();
      units = Units.of(population);
      factor = new EntityView(population, "conversion_based_unit").attribute("conversion_factor");
      siName = new EntityView(population, "si_unit").attribute("name");
      for (ShapeContexts.Use use : ShapeContexts.of(population).all()) {
        ofShapes.add(units.ofContext(use.context()).length().instance());
      }
    }

    /** Some exporters repeat their units for each part, so equal faults are reported as one. */
    void check(RuleContext context) {
      Map<Fault, List<Unit>> faults = new LinkedHashMap<>();
      for (int instance : new EntityView(population, "named_unit").instances()) {
        Unit unit = units.unit(instance);
        Fault fault = isJudged(unit) ? faultOf(unit) : null;
        if (fault != null) {
          if (fault.severity == Severity.ERROR) {
            ConfirmedShapes.of(population).addFaulty(instance);
          }
          faults.computeIfAbsent(fault, key -> new ArrayList<>()).add(unit);
        }
      }
      for (Map.Entry<Fault, List<Unit>> entry : faults.entrySet()) {
        context.report(finding(entry.getKey(), entry.getValue()));
      }
    }

    private boolean isJudged(Unit unit) {
      Quantity kind = unit.kind();
      return (kind == Quantity.LENGTH || kind == Quantity.PLANE_ANGLE || kind == Quantity.MASS)
          && !population.isBroken(unit.instance())
          && population.users().end(unit.instance()) > population.users().start(unit.instance());
    }

    private @Nullable Fault faultOf(Unit unit) {
      // A wrong unit of mass changes no shape.
      Severity severity = unit.kind() == Quantity.MASS ? Severity.WARNING : Severity.ERROR;
      if (unit.kind() == Quantity.PLANE_ANGLE && siName.item(unit.instance()).equals("STERADIAN")) {
        String problem = "is an angle unit, but names the STERADIAN; it is read as the radian";
        return new Fault(DEFINITION, problem, Severity.WARNING);
      }
      if (Double.isNaN(unit.size())) {
        String problem = whyNoSize(unit);
        return problem == null ? null : new Fault(DEFINITION, problem, severity);
      }
      if (factor.slot(unit.instance()) < 0 || !isMisnamed(unit) || isMisnamed(baseOf(unit))) {
        return null;
      }
      String symbol =
          unit.kind() == Quantity.LENGTH ? " mm" : unit.kind() == Quantity.MASS ? " kg" : " rad";
      return new Fault(
          SIZE,
          "is defined as "
              + NumberFormatter.of(unit.size(), 6)
              + symbol
              + ", but its name means "
              + NumberFormatter.of(NamedSizes.of(unit), 6)
              + symbol,
          severity);
    }

    /** Null where the cause lies in another unit, or in a value that is already reported. */
    private @Nullable String whyNoSize(Unit unit) {
      int instance = unit.instance();
      String is = "is " + unit.kind().phrase() + " unit";
      if (siName.slot(instance) >= 0) {
        boolean readable = !siName.item(instance).isEmpty() && !unit.name().isEmpty();
        return readable ? is + ", but names the SI unit " + siName.item(instance) : null;
      }
      if (factor.slot(instance) < 0) {
        return ofShapes.contains(instance)
            ? "has no size: it is neither an SI unit nor converted from one"
            : null;
      }
      MeasureWithUnit measure = units.measure(factor.target(instance));
      Quantity base = measure.unit().kind();
      if (base != unit.kind() && base != Quantity.UNKNOWN) {
        return is + ", but is defined by " + base.phrase() + " in " + measure.unit().name();
      }
      if (measure.value() <= 0 || Double.isInfinite(measure.value() * measure.unit().size())) {
        return "has a conversion factor that is not a positive, finite number";
      }
      return isFirstOfCircle(unit) ? "is defined in terms of itself" : null;
    }

    private boolean isFirstOfCircle(Unit unit) {
      Unit at = baseOf(unit);
      for (int step = 0; step < MAX_STEPS && at.instance() > unit.instance(); step++) {
        at = baseOf(at);
      }
      return at.instance() == unit.instance();
    }

    private Unit baseOf(Unit unit) {
      return units.measure(factor.target(unit.instance())).unit();
    }

    private static boolean isMisnamed(Unit unit) {
      double tolerance = unit.kind() == Quantity.LENGTH ? LENGTH_TOLERANCE : ROUNDED_TOLERANCE;
      return Math.abs(unit.size() / NamedSizes.of(unit) - 1) > tolerance;
    }

    private Finding finding(Fault fault, List<Unit> faulty) {
      Unit first = faulty.get(0);
      String name = siName.slot(first.instance()) >= 0 ? "" : first.name();
      String message =
          (name.isEmpty() ? "this unit " : "the unit '" + name + "' ")
              + fault.problem
              + (faulty.size() > 1 ? "; the file has " + faulty.size() + " such units" : "");
      int measure = factor.target(first.instance());
      List<Related> related =
          measure == EntityView.NONE ? List.of() : List.of(graph.related(measure, "its factor"));
      return graph
          .at(SolidPack.fault(fault.rule, message), first.instance())
          .withRelated(related)
          .withSeverity(fault.severity);
    }
  }
}
