package org.stepcheck.rule.assembly;

import static org.stepcheck.model.view.EntityView.NONE;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.stepcheck.finding.Related;
import org.stepcheck.finding.Severity;
import org.stepcheck.model.view.AttributeView;
import org.stepcheck.model.view.EntityView;
import org.stepcheck.shape.product.Product;
import org.stepcheck.shape.product.ShapeItem;
import org.stepcheck.typing.Users;

/**
 * An importer reaches each of a product's own solids, and reaches it once. It follows only
 * relationships between shapes, and builds a solid for every way that leads to it.
 */
final class OwnSolidsCheck {
  private final AssemblyContext assemblies;
  private final AttributeView items;
  private final AttributeView shapeOf;
  private final AttributeView described;
  private final AttributeView used;
  private final EntityView relationships;
  private final EntityView shapeRelationships;

  OwnSolidsCheck(AssemblyContext assemblies) {
    this.assemblies = assemblies;
    items = assemblies.view("representation").attribute("items");
    shapeOf = assemblies.view("product_definition_shape").attribute("definition");
    described = assemblies.view("shape_definition_representation").attribute("definition");
    used = assemblies.view("shape_definition_representation").attribute("used_representation");
    relationships = assemblies.view("representation_relationship");
    shapeRelationships = assemblies.view("shape_representation_relationship");
  }

  void run() {
    for (Product product : assemblies.products.all()) {
      if (product.shape().hasSolid()) {
        check(product);
      }
    }
  }

  private void check(Product product) {
    Map<Integer, Integer> timesNamed = new HashMap<>();
    for (int shape : shapeOf.users(product.definition())) {
      for (int link : described.users(shape)) {
        timesNamed.merge(used.target(link), 1, Integer::sum);
      }
    }
    Set<Integer> unseen = new HashSet<>();
    for (ShapeItem item : product.shape().items()) {
      if (item.kind() == ShapeItem.Kind.SOLID) {
        unseen.add(item.instance());
      }
    }
    Set<Integer> solids = Set.copyOf(unseen);
    for (int representation : product.shape().representations()) {
      int named = timesNamed.getOrDefault(representation, 0);
      int plain = named == 0 ? onlyPlainRelationship(representation) : NONE;
      for (int item : items.targets(representation)) {
        if (solids.contains(item) && plain != NONE) {
          reportUnreached(product, item, plain);
        } else if (solids.contains(item) && (!unseen.remove(item) || named > 1)) {
          reportTwice(product, item, representation);
        }
      }
    }
  }

  /** A relationship that leads to the representation, if none that relates shapes does; or NONE. */
  private int onlyPlainRelationship(int representation) {
    Users users = assemblies.population.users();
    int plain = NONE;
    for (int use = users.start(representation); use < users.end(representation); use++) {
      int user = users.user(use);
      if (shapeRelationships.has(user) || used.target(user) == representation) {
        return NONE;
      }
      plain = relationships.has(user) ? user : plain;
    }
    return plain;
  }

  private void reportUnreached(Product product, int solid, int relationship) {
    String message =
        product.title()
            + " is tied to "
            + assemblies.graph.label(solid)
            + " only by a relationship that is not one between shapes";
    List<Related> related = List.of(assemblies.related(relationship, "the relationship"));
    assemblies.report(Severity.ERROR, "unreached_solid", solid, message, related);
    assemblies.doubt(product.definition());
  }

  private void reportTwice(Product product, int solid, int representation) {
    String message =
        product.title()
            + " has "
            + assemblies.graph.label(solid)
            + " twice, so it may arrive twice";
    List<Related> related = List.of(assemblies.related(representation, "where it comes again"));
    assemblies.report(Severity.ERROR, "solid_twice", solid, message, related);
    assemblies.doubt(product.definition());
  }
}
