package org.stepcheck.shape.property;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.stepcheck.model.view.AttributeView;
import org.stepcheck.model.view.EntityView;
import org.stepcheck.shape.measure.Measurement;
import org.stepcheck.shape.measure.Measures;
import org.stepcheck.shape.product.MeasureScope;
import org.stepcheck.shape.product.Product;
import org.stepcheck.shape.product.ShapeItem;
import org.stepcheck.shape.property.Comparison.Outcome;
import org.stepcheck.shape.property.FigureKind.Form;
import org.stepcheck.shape.property.StatedFigure.State;
import org.stepcheck.typing.Population;

/** Compares one stated figure at a time with the measured one, and grades the difference. */
final class FigureComparer {
  private static final double NOTIONAL_LIMIT = 0.01;

  private final Population population;
  private final SubjectMeasures measures;
  private final CountComparer tallies;

  /** For each part, how many of its solids have figures of their own. */
  private final Map<Product, Integer> aspectCounts = new HashMap<>();

  private @Nullable Boolean statesDensity;

  FigureComparer(Population population, List<StatedProperties> statements) {
    for (StatedProperties statement : statements) {
      Product part = statement.subject().product();
      if (statement.subject() instanceof PropertySubject.Aspect aspect
          && part != null
          && isSolid(aspect)) {
        aspectCounts.merge(part, 1, Integer::sum);
      }
    }
    this.population = population;
    measures = new SubjectMeasures(population);
    tallies = new CountComparer(population);
  }

  Comparison compare(StatedProperties statement, StatedFigure stated) {
    PropertySubject subject = statement.subject();
    if (stated.state() == State.NO_UNIT) {
      String remark = "has no unit that suits " + stated.figure().form().quantity.phrase();
      return new Comparison(subject, stated, Outcome.NO_UNIT, 0, remark);
    }
    if (stated.state() == State.FAULTY) {
      return unchecked(subject, stated, "the figure or its unit is faulty");
    }
    if (stated.figure() == FigureKind.OTHER) {
      return unchecked(subject, stated, "figures of this kind are not compared");
    }
    if (subject instanceof PropertySubject.Aspect aspect && aspect.items().isEmpty()) {
      return unchecked(subject, stated, "no geometry is linked to what the figure describes");
    }
    if (!stated.figure().readings().isEmpty()) {
      return orOfWholePart(statement, compareMeasured(statement, stated));
    }
    Deviation deviation = tallies.compare(subject, stated);
    return deviation == null
        ? unchecked(subject, stated, "what the figure counts is faulty or is not in the shape")
        : graded(subject, stated, deviation, "the file gives");
  }

  /** Some exporters state the totals of a part with several solids on just one of them. */
  private Comparison orOfWholePart(StatedProperties statement, Comparison own) {
    Product part = own.subject().product();
    if (own.outcome().compareTo(Outcome.DOUBTFUL) < 0
        || !(own.subject() instanceof PropertySubject.Aspect aspect)
        || part == null
        || !isSolid(aspect)
        || aspectCounts.getOrDefault(part, 0) > 1
        || aspect.items().size() >= part.shape().items().size()) {
      return own;
    }
    StatedProperties ofPart =
        new StatedProperties(new PropertySubject.Whole(part), statement.figures());
    Comparison whole = compareMeasured(ofPart, own.stated());
    return whole.outcome() == Outcome.CONFIRMED
            || whole.outcome() == Outcome.UNCHECKED
            || whole.deviation() < own.deviation()
        ? new Comparison(aspect, own.stated(), whole.outcome(), whole.deviation(), whole.remark())
        : own;
  }

  /**
   * Compares the figure with each thing that it may have been measured on, and takes the best fit.
   * That is mostly the first.
   */
  private Comparison compareMeasured(StatedProperties statement, StatedFigure stated) {
    PropertySubject subject = statement.subject();
    Deviation best = null;
    boolean loose = false;
    for (List<MeasureScope> reading : stated.figure().readings()) {
      Measurement ours = measures.measure(subject, reading);
      if (!(ours instanceof Measures figures)) {
        if (best == null) {
          return compareWithStatedParts(subject, stated);
        }
        loose |= stated.figure().form() == Form.BOX;
      } else if (!figures.box().isEmpty()) {
        Deviation deviation = Deviation.of(stated, figures);
        best = best == null || deviation.share() < best.share() ? deviation : best;
        if (best.agrees()) {
          break;
        }
        loose |= stated.figure().form() == Form.BOX && !measures.hasTightBox(subject, reading);
      }
    }
    if (best == null) {
      return compareWithNothing(subject, stated);
    }
    if (!best.agrees() && loose) {
      return unchecked(
          subject,
          stated,
          "the shape has slanted components or loose geometry, whose box is not worked out");
    }
    if (!best.agrees() && goesWithASizeOfZero(statement, stated)) {
      return unchecked(subject, stated, "the size that goes with the centroid is stated as 0");
    }
    String file = measures.fileOf(subject);
    return graded(subject, stated, best, file == null ? "the shape gives" : file + " gives");
  }

  private Comparison compareWithStatedParts(PropertySubject subject, StatedFigure stated) {
    FigureKind figure = stated.figure();
    if (figure.form().isSize() && stated.number() <= 0) {
      return notPositive(subject, stated);
    }
    if ((figure == FigureKind.VOLUME || figure == FigureKind.AREA || figure == FigureKind.CENTROID)
        && measures.fromStatedParts(subject) instanceof Measures sum
        && !sum.box().isEmpty()) {
      String file = measures.fileOf(subject);
      String source = file == null ? "the figures of its parts give" : file + " states";
      return graded(subject, stated, Deviation.of(stated, sum), source);
    }
    return unchecked(subject, stated, "the shape is in another file, or cannot be measured");
  }

  /** The shape has no geometry of the kind that the figure describes. */
  private Comparison compareWithNothing(PropertySubject subject, StatedFigure stated) {
    if (!stated.figure().form().isSize()) {
      return unchecked(subject, stated, "the shape has no geometry of that kind");
    }
    // Exporters also give closed surfaces a volume, and count curves that only aid construction.
    Measurement any =
        measures.measure(
            subject,
            List.of(
                MeasureScope.SOLIDS,
                MeasureScope.SURFACES,
                MeasureScope.CURVES,
                MeasureScope.MESHES));
    boolean isEmpty =
        subject instanceof PropertySubject.Whole whole
            && !whole.product().shape().representations().isEmpty()
            && any instanceof Measures all
            && all.box().isEmpty();
    if (stated.number() > 0 && (!isEmpty || stated.figure() == FigureKind.CURVE_LENGTH)) {
      return unchecked(subject, stated, "the shape has no geometry of that kind");
    }
    return graded(subject, stated, new Deviation.OfNumber(stated, 0), "the empty shape gives");
  }

  private Comparison graded(
      PropertySubject subject, StatedFigure stated, Deviation deviation, String source) {
    double share = deviation.share();
    FigureKind figure = stated.figure();
    if (figure.form().isSize() && stated.number() <= 0 && share != 0) {
      return notPositive(subject, stated);
    }
    // These two are plain arithmetic, in which sound exporters do not differ.
    double wrongAbove =
        figure == FigureKind.CHILD_COUNT
            ? 0
            : figure == FigureKind.NOTIONAL_CENTROID ? NOTIONAL_LIMIT : deviation.limit();
    Outcome outcome =
        share <= wrongAbove / 10
            ? Outcome.CONFIRMED
            : share <= wrongAbove ? Outcome.DOUBTFUL : Outcome.WRONG;
    if (outcome == Outcome.WRONG
        && (mayBeCentreOfMass(subject, figure) || mayCountOtherCurves(subject, figure))) {
      outcome = Outcome.DOUBTFUL;
    }
    String remark =
        outcome == Outcome.CONFIRMED
            ? ""
            : "is " + deviation.statedText() + ", but " + source + " " + deviation.measuredText();
    return new Comparison(subject, stated, outcome, share, remark);
  }

  /** Exporters differ in whether a part's curves take in its construction geometry. */
  private static boolean mayCountOtherCurves(PropertySubject subject, FigureKind figure) {
    return subject instanceof PropertySubject.Whole && figure.weight() == FigureKind.CURVE_LENGTH;
  }

  /** Some exporters weigh the components of an assembly by their densities. */
  private boolean mayBeCentreOfMass(PropertySubject subject, FigureKind figure) {
    boolean hasParts =
        subject instanceof PropertySubject.Whole whole
            ? !whole.product().shape().components().isEmpty()
            : subject instanceof PropertySubject.Occurrence occurrence
                && !occurrence.component().shape().components().isEmpty();
    if (figure != FigureKind.CENTROID || !hasParts) {
      return false;
    }
    if (statesDensity == null) {
      statesDensity = false;
      EntityView measureItems = new EntityView(population, "measure_representation_item");
      AttributeView name = measureItems.attribute("name");
      for (int item : measureItems.instances()) {
        statesDensity |= PropertyReader.plain(name.string(item)).contains("density");
      }
    }
    return statesDensity;
  }

  private static boolean isSolid(PropertySubject.Aspect aspect) {
    return aspect.items().size() == 1 && aspect.items().get(0).kind() == ShapeItem.Kind.SOLID;
  }

  private static boolean goesWithASizeOfZero(StatedProperties statement, StatedFigure stated) {
    StatedFigure weight = statement.find(stated.figure().weight());
    return stated.figure().form() == Form.CENTROID && weight != null && weight.number() <= 0;
  }

  private static Comparison notPositive(PropertySubject subject, StatedFigure stated) {
    String remark = "is " + new Deviation.OfNumber(stated, 0).statedText();
    return new Comparison(subject, stated, Outcome.NOT_POSITIVE, 0, remark);
  }

  private static Comparison unchecked(PropertySubject subject, StatedFigure stated, String reason) {
    return new Comparison(subject, stated, Outcome.UNCHECKED, 0, reason);
  }
}
