package org.stepcheck.benchmark;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Writes an IFC4 model: one building with so many extruded walls, each with a property set. */
final class Building {
  private final StepWriter out;
  private int roots;

  Building(StepWriter out) {
    this.out = out;
  }

  void walls(int count) {
    String context = out.add("IFCGEOMETRICREPRESENTATIONCONTEXT($,'Model',3,1.E-05,%,$)", axes(0));
    String units =
        out.add("IFCUNITASSIGNMENT((%))", out.add("IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.)"));
    String project = out.add("IFCPROJECT(%,$,'project',$,$,$,$,(%),%)", guid(), context, units);
    String ground = out.add("IFCLOCALPLACEMENT($,%)", axes(0));
    String building = out.add("IFCBUILDING(%,$,'building',$,$,%,$,$,$,$,$,$)", guid(), ground);
    out.add("IFCRELAGGREGATES(%,$,$,$,%,(%))", guid(), project, building);
    List<String> walls = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      walls.add(wall(context, out.add("IFCLOCALPLACEMENT(%,%)", ground, axes(i))));
    }
    out.add("IFCRELCONTAINEDINSPATIALSTRUCTURE(%,$,$,$,%,%)", guid(), walls, building);
  }

  private String wall(String context, String placement) {
    String profile = out.add("IFCRECTANGLEPROFILEDEF(.AREA.,$,$,0.3,5.)");
    String solid =
        out.add(
            "IFCEXTRUDEDAREASOLID(%,%,%,3.)",
            profile, axes(0), out.add("IFCDIRECTION((0.,0.,1.))"));
    String body = out.add("IFCSHAPEREPRESENTATION(%,'Body','SweptSolid',(%))", context, solid);
    String wall =
        out.add(
            "IFCWALL(%,$,'wall',$,$,%,%,$,$)",
            guid(), placement, out.add("IFCPRODUCTDEFINITIONSHAPE($,$,(%))", body));
    String property = out.add("IFCPROPERTYSINGLEVALUE('IsExternal',$,IFCBOOLEAN(.T.),$)");
    String properties = out.add("IFCPROPERTYSET(%,$,'Pset_WallCommon',$,(%))", guid(), property);
    out.add("IFCRELDEFINESBYPROPERTIES(%,$,$,$,(%),%)", guid(), wall, properties);
    return wall;
  }

  private String axes(double x) {
    return out.add(
        "IFCAXIS2PLACEMENT3D(%,%,%)",
        out.add("IFCCARTESIANPOINT((%,0.,0.))", x),
        out.add("IFCDIRECTION((0.,0.,1.))"),
        out.add("IFCDIRECTION((1.,0.,0.))"));
  }

  private String guid() {
    return String.format(Locale.ROOT, "'%022d'", ++roots);
  }
}
