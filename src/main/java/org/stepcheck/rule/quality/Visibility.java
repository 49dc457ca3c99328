package org.stepcheck.rule.quality;

import java.util.BitSet;
import org.stepcheck.model.view.AttributeView;
import org.stepcheck.model.view.EntityView;
import org.stepcheck.support.IntList;
import org.stepcheck.typing.Population;

/**
 * Tells which items the styles and layers of a file keep from being seen. What holds only in one
 * view or for one occurrence does not count. For one thread.
 */
final class Visibility {
  /** Less than a hundredth of the colour is left. */
  private static final double CLEAR = 0.99;

  private final Population population;
  private final BitSet hidden = new BitSet();
  private final BitSet clear = new BitSet();
  private final BitSet coloured = new BitSet();

  Visibility(Population population) {
    this.population = population;
    readInvisibilities();
    BitSet clearStyles = clearSideStyles();
    if (!hidden.isEmpty() || !clearStyles.isEmpty()) {
      readStyledItems(clearStyles);
    }
  }

  boolean showsAll() {
    return hidden.isEmpty() && clear.isEmpty();
  }

  boolean isHidden(int item) {
    return hidden.get(item);
  }

  /** By the item's own style, or else by that which it inherits. */
  boolean isTransparent(int item, boolean inherited) {
    return !coloured.get(item) && (clear.get(item) || inherited);
  }

  private void readInvisibilities() {
    EntityView inOneView = view("context_dependent_invisibility");
    AttributeView invisible = view("invisibility").attribute("invisible_items");
    AttributeView assigned = view("presentation_layer_assignment").attribute("assigned_items");
    for (int invisibility : view("invisibility").instances()) {
      for (int item :
          inOneView.has(invisibility) ? IntList.NONE : invisible.targets(invisibility)) {
        hidden.set(item);
        for (int onLayer : assigned.targets(item)) {
          hidden.set(onLayer);
        }
      }
    }
  }

  private BitSet clearSideStyles() {
    AttributeView transparency = view("surface_style_transparent").attribute("transparency");
    AttributeView properties =
        view("surface_style_rendering_with_properties").attribute("properties");
    AttributeView elements = view("surface_side_style").attribute("styles");
    BitSet styles = new BitSet();
    for (int property : view("surface_style_transparent").instances()) {
      double value = transparency.number(property);
      for (int rendering : value >= CLEAR ? properties.users(property) : IntList.NONE) {
        for (int style : elements.users(rendering)) {
          styles.set(style);
        }
      }
    }
    return styles;
  }

  /** An item with several styles is unseen only if each of them says so. */
  private void readStyledItems(BitSet clearStyles) {
    EntityView forOccurrence = view("context_dependent_over_riding_styled_item");
    AttributeView overridden = view("over_riding_styled_item").attribute("over_ridden_style");
    AttributeView itemOf = view("styled_item").attribute("item");
    AttributeView assignments = view("styled_item").attribute("styles");
    AttributeView usages = view("presentation_style_assignment").attribute("styles");
    AttributeView sideStyle = view("surface_style_usage").attribute("style");
    BitSet replaced = new BitSet();
    for (int styled : view("over_riding_styled_item").instances()) {
      int old = overridden.target(styled);
      if (old >= 0 && !forOccurrence.has(styled) && itemOf.target(old) == itemOf.target(styled)) {
        replaced.set(old);
      }
    }
    BitSet byStyle = new BitSet();
    BitSet shown = new BitSet();
    for (int styled : view("styled_item").instances()) {
      int item = itemOf.target(styled);
      if (item == EntityView.NONE || forOccurrence.has(styled) || replaced.get(styled)) {
        continue;
      }
      (hidden.get(styled) ? byStyle : shown).set(item);
      for (int assignment : assignments.targets(styled)) {
        for (int usage : usages.targets(assignment)) {
          int style = sideStyle.target(usage);
          if (style != EntityView.NONE) {
            (clearStyles.get(style) ? clear : coloured).set(item);
          }
        }
      }
    }
    byStyle.andNot(shown);
    hidden.or(byStyle);
  }

  private EntityView view(String entity) {
    return new EntityView(population, entity);
  }
}
