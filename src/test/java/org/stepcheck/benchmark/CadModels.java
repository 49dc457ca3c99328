package org.stepcheck.benchmark;

import java.util.ArrayList;
import java.util.List;

/** Writes CAD models of any size. */
final class CadModels {
  private static final int BOX_SIDES = 4;

  /** A product with its shape, which has a placement among its items. */
  private record Part(String definition, String shape, String origin) {}

  private final StepWriter out;
  private final String productContext;
  private final String definitionContext;
  private final List<String> units;
  private final String uncertainty;
  private int products;

  CadModels(StepWriter out) {
    this.out = out;
    String application = out.add("APPLICATION_CONTEXT('design')");
    productContext = out.add("PRODUCT_CONTEXT('',%,'mechanical')", application);
    definitionContext =
        out.add("PRODUCT_DEFINITION_CONTEXT('part definition',%,'design')", application);
    units =
        List.of(
            out.add("(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(.MILLI.,.METRE.))"),
            out.add("(NAMED_UNIT(*)PLANE_ANGLE_UNIT()SI_UNIT($,.RADIAN.))"));
    uncertainty =
        out.add(
            "UNCERTAINTY_MEASURE_WITH_UNIT(LENGTH_MEASURE(1.E-04),%,'distance_accuracy_value','')",
            units.get(0));
  }

  /** One assembly of so many boxes. */
  void assembly(int parts) {
    List<String> places = new ArrayList<>();
    for (int i = 0; i < parts; i++) {
      places.add(placement(i));
    }
    Part whole = part("SHAPE_REPRESENTATION", places);
    for (String place : places) {
      place(whole, place, solidPart(BOX_SIDES));
    }
  }

  /**
   * A chain of assemblies, each holding the next twice, so that the paths double at every level.
   */
  void deepTree(int depth) {
    Part inner = solidPart(BOX_SIDES);
    for (int level = 0; level < depth; level++) {
      List<String> places = List.of(placement(0), placement(1));
      Part outer = part("SHAPE_REPRESENTATION", places);
      for (String place : places) {
        place(outer, place, inner);
      }
      inner = outer;
    }
  }

  void solid(int faces) {
    solidPart(faces - 2);
  }

  /** A strip of triangles, with all its points in one instance. */
  void mesh(int points) {
    List<String> coordinates = new ArrayList<>();
    List<String> triangles = new ArrayList<>();
    for (int i = 1; i <= points; i++) {
      coordinates.add("(" + i / 7.0 + "," + Math.sin(i) + "," + (i % 2) + ".)");
      if (i > 2) {
        triangles.add("(" + (i - 2) + "," + (i - 1) + "," + i + ")");
      }
    }
    String list = out.add("COORDINATES_LIST('',%,%)", points, coordinates);
    part(
        "TESSELLATED_SHAPE_REPRESENTATION",
        List.of(out.add("TRIANGULATED_SURFACE_SET('',%,%,(),(),%)", list, points, triangles)));
  }

  private Part solidPart(int sides) {
    return part("ADVANCED_BREP_SHAPE_REPRESENTATION", List.of(Prism.write(out, sides)));
  }

  private String placement(double x) {
    return out.add("AXIS2_PLACEMENT_3D('',%,$,$)", out.add("CARTESIAN_POINT('',(%,0.,0.))", x));
  }

  private Part part(String kind, List<String> content) {
    String product = out.add("PRODUCT('P-%','part','',(%))", ++products, productContext);
    out.add("PRODUCT_RELATED_PRODUCT_CATEGORY('part',$,(%))", product);
    String version = out.add("PRODUCT_DEFINITION_FORMATION('A','',%)", product);
    String definition = out.add("PRODUCT_DEFINITION('design','',%,%)", version, definitionContext);
    String context =
        out.add(
            "(GEOMETRIC_REPRESENTATION_CONTEXT(3)GLOBAL_UNCERTAINTY_ASSIGNED_CONTEXT((%))GLOBAL_UNIT_ASSIGNED_CONTEXT(%)REPRESENTATION_CONTEXT('','3D'))",
            uncertainty, units);
    String origin = placement(0);
    List<String> items = new ArrayList<>(content);
    items.add(origin);
    String shape = out.add("%('',%,%)", kind, items, context);
    out.add(
        "SHAPE_DEFINITION_REPRESENTATION(%,%)",
        out.add("PRODUCT_DEFINITION_SHAPE('','',%)", definition), shape);
    return new Part(definition, shape, origin);
  }

  private void place(Part outer, String place, Part inner) {
    String usage =
        out.add(
            "NEXT_ASSEMBLY_USAGE_OCCURRENCE('%','','',%,%,$)",
            place.substring(1), outer.definition(), inner.definition());
    String transformation =
        out.add("ITEM_DEFINED_TRANSFORMATION('','',%,%)", inner.origin(), place);
    String relation =
        out.add(
            "(REPRESENTATION_RELATIONSHIP('','',%,%)REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION(%)SHAPE_REPRESENTATION_RELATIONSHIP())",
            inner.shape(), outer.shape(), transformation);
    out.add(
        "CONTEXT_DEPENDENT_SHAPE_REPRESENTATION(%,%)",
        relation, out.add("PRODUCT_DEFINITION_SHAPE('','',%)", usage));
  }
}
