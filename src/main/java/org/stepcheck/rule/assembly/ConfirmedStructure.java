package org.stepcheck.rule.assembly;

import static org.stepcheck.model.view.EntityView.NONE;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stepcheck.model.view.AttributeView;
import org.stepcheck.model.view.EntityView;
import org.stepcheck.shape.product.Component;
import org.stepcheck.shape.product.Placement;
import org.stepcheck.shape.product.Product;
import org.stepcheck.shape.product.ProductShape;
import org.stepcheck.shape.product.Products;
import org.stepcheck.support.IntList;
import org.stepcheck.typing.Population;

/**
 * Says which products, usages and placements are <em>confirmed</em>: wholly read, and each with one
 * place that the assembly pack has no doubt about.
 *
 * <p>The pack notes its verdicts here, so ask only after the rules have run. If the pack did not
 * run, nothing is confirmed. Thread-safe.
 */
public final class ConfirmedStructure {
  private final Population population;
  private final BitSet doubted = new BitSet();
  private boolean checked;
  private @Nullable BitSet confirmed;

  private ConfirmedStructure(Population population) {
    this.population = population;
  }

  public static ConfirmedStructure of(Population population) {
    return population.index(ConfirmedStructure.class, ConfirmedStructure::new);
  }

  /**
   * For a product, its version, definition or file, a usage, or what places a shape: a
   * context-dependent shape representation, its relationship, or a mapped item.
   */
  public synchronized boolean has(int instance) {
    if (confirmed == null) {
      confirmed = checked ? confirm() : new BitSet();
    }
    return confirmed.get(instance);
  }

  synchronized void noteChecked() {
    checked = true;
  }

  synchronized void doubt(int instance) {
    doubted.set(instance);
  }

  private BitSet confirm() {
    Products products = Products.of(population);
    BitSet all = new BitSet();
    // These only name things, and hold nothing that could be read in two ways.
    for (String entity : List.of("product", "product_definition_formation", "document_file")) {
      for (int instance : new EntityView(population, entity).instances()) {
        all.set(instance);
      }
    }
    for (Product product : products.all()) {
      all.set(product.definition(), !product.shape().isInDoubt() && product.product() != NONE);
    }
    AttributeView relation =
        new EntityView(population, "context_dependent_shape_representation")
            .attribute("representation_relation");
    for (ProductShape shape : products.shapes()) {
      for (Component component : shape.components()) {
        addIfSound(component, relation, all);
      }
    }
    all.andNot(doubted);
    return all;
  }

  private void addIfSound(Component component, AttributeView relation, BitSet all) {
    IntList parts = new IntList();
    parts.add(component.instance());
    boolean sound = !component.isInDoubt() && !component.shape().isInDoubt();
    for (Placement placement : component.placements()) {
      sound &= placement.transform() != null;
      parts.add(placement.link());
      if (relation.target(placement.link()) != NONE) {
        parts.add(relation.target(placement.link()));
      }
    }
    Placement repeat = component.repeat();
    if (repeat != null && repeat.transform() != null) {
      parts.add(repeat.link());
    }
    for (int i = 0; i < parts.size(); i++) {
      sound &= !doubted.get(parts.get(i));
    }
    for (int i = 0; sound && i < parts.size(); i++) {
      all.set(parts.get(i));
    }
  }
}
