package org.stepcheck.rule.properties;

import java.util.ArrayList;
import java.util.List;
import org.stepcheck.finding.Category;
import org.stepcheck.finding.Finding;
import org.stepcheck.finding.Related;
import org.stepcheck.finding.Severity;
import org.stepcheck.part21.InstanceGraph;
import org.stepcheck.rule.NotCheckedCounter;
import org.stepcheck.rule.RuleContext;
import org.stepcheck.shape.product.Product;
import org.stepcheck.shape.product.Products;
import org.stepcheck.shape.property.Comparison;
import org.stepcheck.shape.property.Comparison.Outcome;
import org.stepcheck.shape.property.FigureKind;
import org.stepcheck.shape.property.PropertySubject;
import org.stepcheck.shape.property.ValidationProperties;
import org.stepcheck.shape.unit.NumberFormatter;

/** Reports the figures that differ: one finding for each subject in which a difference begins. */
final class PropertyFindings {
  private final RuleContext context;
  private final InstanceGraph graph;

  PropertyFindings(RuleContext context) {
    this.context = context;
    graph = context.population().graph();
  }

  void report(ValidationProperties properties) {
    NotCheckedCounter notChecked = new NotCheckedCounter(PropertiesPack.NAME, "stated figure");
    List<List<Comparison>> differences = new ArrayList<>();
    PropertySubject last = null;

    for (Comparison comparison : properties.comparisons()) {
      switch (comparison.outcome()) {
        case CONFIRMED -> {}
        case UNCHECKED -> notChecked.add(comparison.stated().instance(), comparison.remark());
        case NOT_POSITIVE ->
            context.report(finding("not_positive", comparison, "", Severity.WARNING));
        case NO_UNIT -> context.report(finding("unit", comparison, "", Severity.WARNING));
        default -> {
          // The comparisons of one subject come together.
          if (comparison.subject() != last) {
            last = comparison.subject();
            differences.add(new ArrayList<>());
          }
          differences.get(differences.size() - 1).add(comparison);
        }
      }
    }
    InheritedDifferences inherited =
        new InheritedDifferences(Products.of(context.population()), properties.comparisons());
    for (List<Comparison> ofSubject : differences) {
      ofSubject.removeIf(inherited::explains);
      if (!ofSubject.isEmpty()) {
        reportDifferences(ofSubject);
      }
    }

    notChecked.report(context);
  }

  @SuppressWarnings("ReferenceEquality") // The very same object is meant.
  private void reportDifferences(List<Comparison> all) {
    Comparison worst = all.get(0);
    for (Comparison comparison : all) {
      worst = comparison.outcome().compareTo(worst.outcome()) > 0 ? comparison : worst;
    }
    List<Related> related = new ArrayList<>(List.of(whereIs(worst.subject())));
    for (Comparison other : all) {
      if (other != worst) {
        String remark = "its " + other.stated().figure().noun() + " " + other.remark();
        related.add(graph.related(other.stated().instance(), remark));
      }
    }
    FigureKind figure = worst.stated().figure();
    boolean isPlace =
        figure.form() == FigureKind.Form.CENTROID || figure.form() == FigureKind.Form.BOX;
    String share = NumberFormatter.of(100 * worst.deviation(), 3) + "%";
    String extent =
        figure.form() == FigureKind.Form.COUNT || !Double.isFinite(worst.deviation())
            ? ""
            : isPlace ? " (" + share + " of its size)" : " (" + share + " off)";
    Severity severity = worst.outcome() == Outcome.WRONG ? Severity.ERROR : Severity.WARNING;
    context.report(finding(ruleOf(figure), worst, extent, severity).withRelated(related));
  }

  private Finding finding(String rule, Comparison comparison, String suffix, Severity severity) {
    String message =
        "the stated "
            + comparison.stated().figure().noun()
            + " of "
            + titleOf(comparison.subject())
            + " "
            + comparison.remark()
            + suffix;
    Finding finding =
        Finding.of(Category.PACK, "properties-rule", message)
            .withRule(PropertiesPack.NAME + "." + rule)
            .withSeverity(severity);
    return graph.at(finding, comparison.stated().instance());
  }

  private static String ruleOf(FigureKind figure) {
    return switch (figure.form()) {
      case VOLUME -> "volume";
      case AREA -> "area";
      case LENGTH -> "length";
      case CENTROID -> figure == FigureKind.NOTIONAL_CENTROID ? "notional_centroid" : "centroid";
      case BOX -> "box";
      case COUNT -> "count";
    };
  }

  private String titleOf(PropertySubject subject) {
    Product product = subject.product();
    String title = product == null ? "a shape" : product.title();
    if (subject instanceof PropertySubject.Occurrence occurrence) {
      Product child = occurrence.component().product();
      return (child == null ? "a component" : child.title()) + " as placed in " + title;
    }
    if (subject instanceof PropertySubject.Aspect aspect) {
      return aspect.items().size() == 1
          ? graph.label(aspect.items().get(0).instance())
          : "a part of " + title;
    }
    return title;
  }

  private Related whereIs(PropertySubject subject) {
    int instance;
    if (subject instanceof PropertySubject.Occurrence occurrence) {
      instance = occurrence.component().instance();
    } else if (subject instanceof PropertySubject.Aspect aspect) {
      instance = aspect.items().get(0).instance();
    } else {
      instance = ((PropertySubject.Whole) subject).product().definition();
    }
    return graph.related(instance, "what the figure describes");
  }
}
