package org.stepcheck.eval.node;

import org.jspecify.annotations.Nullable;
import org.stepcheck.eval.Evaluator;
import org.stepcheck.eval.value.EnumerationValue;
import org.stepcheck.eval.value.Value;
import org.stepcheck.express.Expression;
import org.stepcheck.schema.DefinedType;
import org.stepcheck.schema.EnumerationType;
import org.stepcheck.schema.Scope;
import org.stepcheck.schema.Type;

/**
 * A bare name that is no variable: an enumeration item, or failing that the extent of an entity.
 */
public final class ItemNode extends Node {
  private final Scope scope;
  private final Expression.Identifier name;
  private final @Nullable Node extent;
  private @Nullable Node meaning;

  public ItemNode(Scope scope, Expression.Identifier name, @Nullable Node extent) {
    this.scope = scope;
    this.name = name;
    this.extent = extent;
  }

  /**
   * Resolves a bare name at compile time if it is an item of the enumeration that it is compared
   * with. Any other node is returned unchanged.
   */
  public static Node against(Node node, @Nullable Type other) {
    return node instanceof ItemNode item
            && other instanceof DefinedType type
            && type.base() instanceof EnumerationType enumeration
            && enumeration.items().contains(item.name.name())
        ? new ConstantNode(new EnumerationValue(item.name.name(), type))
        : node;
  }

  @Override
  public Value evaluate(Evaluator evaluator, Value[] frame) {
    Node known = meaning;
    if (known == null) {
      known = resolve();
      meaning = known;
    }
    return known.evaluate(evaluator, frame);
  }

  /**
   * This runs only when the name is reached, because it searches every enumeration of the schema.
   */
  private Node resolve() {
    DefinedType type = scope.enumerationOf(name.name());
    if (type != null) {
      return new ConstantNode(new EnumerationValue(name.name(), type));
    }
    return extent != null
        ? extent
        : new FaultNode(
            scope.text().error(name.offset(), name.name() + " is not declared").describe());
  }
}
