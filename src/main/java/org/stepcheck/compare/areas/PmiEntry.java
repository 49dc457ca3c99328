package org.stepcheck.compare.areas;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stepcheck.compare.Change;
import org.stepcheck.compare.Words;
import org.stepcheck.compare.design.Design;
import org.stepcheck.compare.design.Item;
import org.stepcheck.compare.design.Occurrence;
import org.stepcheck.compare.design.Part;
import org.stepcheck.compare.design.SourceFile;
import org.stepcheck.geometry.Box;
import org.stepcheck.geometry.CurveSegment;
import org.stepcheck.geometry.Vector;
import org.stepcheck.info.read.PmiUnits;
import org.stepcheck.model.view.AttributeView;
import org.stepcheck.model.view.EntityView;
import org.stepcheck.pmi.Datum;
import org.stepcheck.pmi.DatumSystem;
import org.stepcheck.pmi.DatumTarget;
import org.stepcheck.pmi.Dimension;
import org.stepcheck.pmi.DimensionTolerance;
import org.stepcheck.pmi.DimensionValues;
import org.stepcheck.pmi.Feature;
import org.stepcheck.pmi.GeometricTolerance;
import org.stepcheck.pmi.Pmi;
import org.stepcheck.pmi.PmiElement;
import org.stepcheck.pmi.PmiValue;
import org.stepcheck.pmi.ToleranceRelation;
import org.stepcheck.pmi.ToleranceZone;
import org.stepcheck.shape.brep.Bodies;
import org.stepcheck.shape.brep.EdgeUse;
import org.stepcheck.shape.brep.Face;
import org.stepcheck.shape.product.ItemClassifier;
import org.stepcheck.shape.product.ShapeItem;
import org.stepcheck.typing.Population;

/**
 * A dimension, tolerance, datum or datum target, taken apart for comparing. Compared by identity.
 */
final class PmiEntry {
  /** Values in two units are equal within this, in millimetres, since converting rounds them. */
  private static final double CONVERSION = 1e-4;

  final SourceFile file;
  final PmiElement element;
  final Occurrence owner;

  /** {@code dimension}, {@code tolerance}, {@code datum} or {@code datum-target}. */
  final String kind;

  /** What it is apart from its values, such as a flatness or a diameter. */
  final String type;

  /** All that it says in words and symbols. */
  final List<String> terms = new ArrayList<>();

  final List<Feature> features = new ArrayList<>();
  boolean isComplete = true;
  private final List<@Nullable PmiValue> values;

  private PmiEntry(
      SourceFile file, PmiElement element, Occurrence owner, String kind, String type) {
    this.file = file;
    this.element = element;
    this.owner = owner;
    this.kind = kind;
    this.type = kind + " " + type;
    values = PmiUnits.values(element);
  }

  static List<PmiEntry> of(Design design) {
    List<PmiEntry> entries = new ArrayList<>();
    for (SourceFile file : design.files()) {
      Pmi pmi = Pmi.of(file.population());
      Set<Integer> composite = new HashSet<>();
      pmi.relations().stream()
          .filter(ToleranceRelation::isComposite)
          .forEach(one -> composite.add(one.lower().instance()));
      Map<Integer, Optional<Occurrence>> owners = new HashMap<>();
      for (List<? extends PmiElement> elements :
          List.of(pmi.datums(), pmi.targets(), pmi.dimensions(), pmi.tolerances())) {
        for (PmiElement element : elements) {
          owners
              .computeIfAbsent(
                  element.part(), part -> Optional.ofNullable(design.ownerOf(file, part)))
              .ifPresent(
                  owner ->
                      entries.add(
                          of(file, element, owner, composite.contains(element.instance()))));
        }
      }
    }
    return entries;
  }

  private static PmiEntry of(
      SourceFile file, PmiElement element, Occurrence owner, boolean isLowerRow) {
    PmiEntry entry;
    if (element instanceof Dimension dimension) {
      entry = new PmiEntry(file, element, owner, "dimension", dimension.name());
      entry.read(dimension);
    } else if (element instanceof GeometricTolerance tolerance) {
      entry = new PmiEntry(file, element, owner, "tolerance", tolerance.type());
      entry.read(tolerance);
      entry.terms.add(isLowerRow ? "composite" : "");
    } else if (element instanceof DatumTarget target) {
      entry = new PmiEntry(file, element, owner, "datum-target", "");
      entry.terms.addAll(
          List.of(target.letter() + target.number(), target.kind(), entry.placeOf(target)));
      entry.features.add(target.geometry());
      Optional.ofNullable(target.support()).ifPresent(entry.features::add);
    } else {
      entry = new PmiEntry(file, element, owner, "datum", "");
      entry.terms.add(element.text());
      entry.features.add(((Datum) element).geometry());
    }
    entry.isComplete &= entry.features.stream().allMatch(Feature::isComplete);
    entry.isComplete &=
        entry.values.stream()
            .allMatch(value -> value == null || !Double.isNaN(value.measure().value()));
    return entry;
  }

  private void read(Dimension dimension) {
    DimensionValues stated = dimension.values();
    terms.addAll(List.of(dimension.count() + "X", stated.principle()));
    Stream.concat(stated.notes().stream(), stated.modifiers().stream())
        .map(DimensionValues.Remark::text)
        .sorted()
        .forEach(terms::add);
    stated.measures().stream()
        .flatMap(value -> value.qualifiers().stream())
        .sorted()
        .forEach(terms::add);
    for (DimensionTolerance deviation : dimension.deviations()) {
      if (deviation instanceof DimensionTolerance.Fit fit) {
        terms.add(fit.text());
      }
    }
    features.addAll(dimension.features());
    isComplete = dimension.complete();
  }

  private void read(GeometricTolerance tolerance) {
    DatumSystem datums = tolerance.datums();
    ToleranceZone zone = tolerance.zone();
    terms.addAll(
        List.of(tolerance.extent().name(), zone.sign(), tolerance.refinements().areaType()));
    terms.addAll(
        List.of(zone.nonUniform() ? "non-uniform" : "", datums == null ? "" : datums.text()));
    terms.addAll(new TreeSet<>(tolerance.modifiers().names()));
    features.add(tolerance.feature());
    isComplete =
        (zone.complete() || onlyRunoutsAreBroken()) && (datums == null || datums.complete());
  }

  /** Exporters often leave the angle out of a runout zone, which hides nothing else. */
  private boolean onlyRunoutsAreBroken() {
    Population population = file.population();
    EntityView runouts = file.view("runout_zone_definition");
    return Arrays.stream(runouts.instances()).anyMatch(population::isBroken)
        && Stream.of("tolerance_zone", "tolerance_zone_form", "tolerance_zone_definition")
            .flatMapToInt(entity -> Arrays.stream(file.view(entity).instances()))
            .allMatch(one -> !population.isBroken(one) || runouts.has(one));
  }

  /** Where a placed target is in its part, such as {@code at (10, 0, 5)}; empty for any other. */
  private String placeOf(DatumTarget target) {
    AttributeView used =
        file.view("property_definition_representation").attribute("used_representation");
    for (int property :
        file.view("property_definition").attribute("definition").users(target.instance())) {
      for (int link :
          file.view("property_definition_representation").attribute("definition").users(property)) {
        for (int item : file.view("representation").attribute("items").targets(used.target(link))) {
          int point = file.view("placement").attribute("location").target(item);
          double[] xyz = file.view("cartesian_point").attribute("coordinates").numbers(point);
          if (xyz.length == 3) {
            double unit = Bodies.of(file.population()).spaceOf(item).millimetresPerUnit();
            return "at " + Words.point(Vector.at(xyz, 0).times(unit));
          }
        }
      }
    }
    return "";
  }

  /** Whether both say the same, in whatever units. */
  boolean saysSameAs(PmiEntry other) {
    boolean same =
        type.equals(other.type)
            && terms.equals(other.terms)
            && values.size() == other.values.size();
    for (int i = 0; same && i < values.size(); i++) {
      same = areEqual(values.get(i), other.values.get(i));
    }
    return same;
  }

  private static boolean areEqual(@Nullable PmiValue one, @Nullable PmiValue other) {
    if (one == null || other == null) {
      return one == null && other == null;
    }
    if (Double.isNaN(one.amount() + other.amount())) {
      return Double.compare(one.measure().value(), other.measure().value()) == 0;
    }
    boolean sameUnit =
        Math.abs(one.measure().unit().size() / other.measure().unit().size() - 1) < 1e-12;
    return Math.abs(one.amount() - other.amount()) <= (sameUnit ? 1e-7 : CONVERSION);
  }

  /** As a drawing has it, with its unit unless that is the millimetre. */
  String text() {
    return text(false);
  }

  boolean isInInches() {
    return values.stream().anyMatch(value -> value != null && value.isInInches());
  }

  String text(boolean namesAnyUnit) {
    String text = PmiUnits.text(element, namesAnyUnit ? Set.of(1.0, 25.4) : Set.of(1.0));
    return switch (kind) {
      case "tolerance" -> text.replaceFirst(" \\| ", " ");
      case "dimension" -> "the dimension " + text;
      default -> kind.replace('-', ' ') + " " + text;
    };
  }

  /** What it has that the other lacks, for two that a drawing shows alike. */
  String detailsAgainst(PmiEntry other) {
    List<String> details = new ArrayList<>(terms);
    details.add(type);
    details.removeAll(other.terms);
    details.remove(other.type);
    for (int i = 0; i < Math.min(values.size(), other.values.size()); i++) {
      PmiValue value = values.get(i);
      if (value != null && !areEqual(value, other.values.get(i))) {
        details.add(
            (Words.exact(value.measure().value()) + " " + value.measure().unit().name()).strip());
      }
    }
    details.remove("");
    return details.isEmpty() ? "plain" : Part.quoted(String.join(", ", details));
  }

  /** The edges, curves and points that it is on, if it is on no face. */
  List<Item> otherItems() {
    ItemClassifier classifier = new ItemClassifier(file.population());
    List<Item> items = new ArrayList<>();
    for (Feature feature : element.faces().length == 0 ? features : List.<Feature>of()) {
      for (int instance : feature.items()) {
        ShapeItem.Kind itemKind = classifier.kindOf(instance);
        items.add(
            new Item(
                file,
                new ShapeItem(
                    instance,
                    itemKind == null ? ShapeItem.Kind.POINTS : itemKind,
                    EntityView.NONE)));
      }
    }
    return items;
  }

  /** Round its faces, at the first use of its part. */
  Box place() {
    Box box = Box.EMPTY;
    for (int instance : element.faces()) {
      Face face = Bodies.of(file.population()).face(instance);
      for (EdgeUse use : face == null ? List.<EdgeUse>of() : face.uses()) {
        CurveSegment segment = use.edge().segment();
        box = segment == null ? box : box.join(segment.box());
      }
    }
    return box.transformed(owner.world());
  }

  Change.Side side() {
    return Sides.ofFaces(
        owner, Arrays.stream(element.faces()).mapToObj(file::id).toList(), place());
  }
}
