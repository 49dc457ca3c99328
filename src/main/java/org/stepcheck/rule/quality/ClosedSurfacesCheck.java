package org.stepcheck.rule.quality;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.stepcheck.finding.CountText;
import org.stepcheck.finding.Finding;
import org.stepcheck.finding.Spot;
import org.stepcheck.geometry.Surface;
import org.stepcheck.geometry.Vector;
import org.stepcheck.rule.solid.body.BodyCheck;
import org.stepcheck.rule.solid.body.BodyReport;
import org.stepcheck.rule.solid.body.InspectedBody;
import org.stepcheck.rule.solid.body.InspectedShell;
import org.stepcheck.shape.brep.Body;
import org.stepcheck.shape.brep.Edge;
import org.stepcheck.shape.brep.EdgeUse;
import org.stepcheck.shape.brep.Face;
import org.stepcheck.shape.product.Component;
import org.stepcheck.shape.product.Product;
import org.stepcheck.shape.product.ProductShape;
import org.stepcheck.shape.product.Products;
import org.stepcheck.shape.product.ShapeItem;
import org.stepcheck.typing.Population;

/** Finds a part that has a closed skin but no solid, and so has no volume for a receiver. */
final class ClosedSurfacesCheck implements BodyCheck {
  /** The parts that have no solid, by their surface models. */
  private record HollowParts(Map<Integer, Product> bySurfaceModel) {
    static HollowParts find(Population population) {
      Map<Integer, Product> parts = new HashMap<>();
      for (Product product : Products.of(population).all()) {
        ProductShape shape = product.shape();
        if (!shape.isInDoubt() && !hasSolid(shape)) {
          for (ShapeItem item : shape.items()) {
            parts.putIfAbsent(item.instance(), product);
          }
        }
      }
      return new HollowParts(parts);
    }

    private static boolean hasSolid(ProductShape shape) {
      boolean any = shape.hasSolid();
      for (Component copy : shape.components()) {
        any |= !copy.isOccurrence() && copy.shape().hasSolid();
      }
      return any;
    }
  }

  @Override
  public void check(InspectedBody body, BodyReport report) {
    if (body.body().kind() != Body.Kind.SURFACES || report.hasFaults()) {
      return;
    }
    List<Face> skin = closedFaces(body);
    int instance = body.body().instance();
    Product part =
        skin.isEmpty()
            ? null
            : body.population()
                .index(HollowParts.class, HollowParts::find)
                .bySurfaceModel
                .get(instance);
    if (part != null) {
      Vector place = FaceWidth.placeOf(skin.get(0));
      long owner = body.population().graph().id(instance);
      String message =
          part.title()
              + " has no solid, though this surface model is a closed skin of "
              + CountText.of(skin.size(), "face");
      Finding finding =
          QualityPack.warning("quality.closed_surfaces", message)
              .withValue(skin.size())
              .withSpots(List.of(new Spot(owner, place.x(), place.y(), place.z())));
      report.add(report.at(finding, instance, List.of()));
    }
  }

  /** Those of a shell that is closed, or of all shells if they close together; else none. */
  private static List<Face> closedFaces(InspectedBody body) {
    List<Face> all = new ArrayList<>();
    for (InspectedShell shell : body.shells()) {
      if (isClosed(shell.shell().faces())) {
        return shell.shell().faces();
      }
      all.addAll(shell.shell().faces());
    }
    return body.shells().size() > 1 && isClosed(all) ? all : List.of();
  }

  /** The faces of a surface model need not face the same way, so directions do not count. */
  private static boolean isClosed(List<Face> faces) {
    Set<Edge> unpaired = new HashSet<>();
    for (Face face : faces) {
      List<EdgeUse> uses = face.uses();
      Surface surface = face.surface();
      if (surface == null
          || face.problem() != null
          || (uses.isEmpty() && !surface.isClosedAllRound())) {
        return false;
      }
      for (EdgeUse use : uses) {
        if (!unpaired.add(use.edge())) {
          unpaired.remove(use.edge());
        }
      }
    }
    return !faces.isEmpty() && unpaired.isEmpty();
  }
}
