package org.stepcheck.eval.node;

import org.jspecify.annotations.Nullable;
import org.stepcheck.eval.Evaluator;
import org.stepcheck.eval.compile.DeclaredTypes;
import org.stepcheck.eval.compile.ExpressionCompiler;
import org.stepcheck.eval.value.Aggregate;
import org.stepcheck.eval.value.ArrayMembers;
import org.stepcheck.eval.value.IntegerValue;
import org.stepcheck.eval.value.Members;
import org.stepcheck.eval.value.NumberValue;
import org.stepcheck.eval.value.Value;
import org.stepcheck.express.TypeSyntax;
import org.stepcheck.schema.AggregateType;
import org.stepcheck.schema.Bound;
import org.stepcheck.schema.DefinedType;
import org.stepcheck.schema.SelectType;
import org.stepcheck.schema.Type;

/** Makes a value fit the variable, parameter or result that takes it. */
public final class Coercion {
  private final @Nullable DefinedType tag;
  private final @Nullable AggregateType type;
  private final Aggregate.Kind kind;
  private final @Nullable Node firstIndex;
  private final @Nullable Coercion element;

  private Coercion(
      @Nullable DefinedType tag,
      @Nullable AggregateType type,
      @Nullable Node firstIndex,
      @Nullable Coercion element) {
    this.tag = tag;
    this.type = type;
    this.kind = type == null ? Aggregate.Kind.LITERAL : DeclaredTypes.kindOf(type);
    this.firstIndex = firstIndex;
    this.element = element;
  }

  /** Null where any value fits as it is. */
  public static @Nullable Coercion to(@Nullable Type declared, ExpressionCompiler compiler) {
    Type base = DeclaredTypes.base(declared);
    DefinedType tag =
        declared instanceof DefinedType defined && !(base instanceof SelectType) ? defined : null;
    if (!(base instanceof AggregateType aggregate)) {
      return tag == null ? null : new Coercion(tag, null, null, null);
    }
    Bound low = aggregate.kind() == TypeSyntax.AggregateKind.ARRAY ? aggregate.low() : null;
    Node first =
        low == null
            ? null
            : low.isConstant()
                ? new ConstantNode(IntegerValue.of(low.constant()))
                : compiler.compile(low.expression());
    return new Coercion(
        tag,
        aggregate,
        first,
        aggregate.element() instanceof AggregateType ? to(aggregate.element(), compiler) : null);
  }

  /**
   * Like {@link #to}, for an attribute. A computed lower bound may name other attributes that are
   * not in scope here, so then there is no coercion.
   */
  public static @Nullable Coercion toAttribute(
      @Nullable Type declared, ExpressionCompiler compiler) {
    return DeclaredTypes.base(declared) instanceof AggregateType aggregate
            && aggregate.constantLow() != Bound.OPEN
        ? to(declared, compiler)
        : null;
  }

  public static Node around(Node node, @Nullable Coercion coercion) {
    return coercion == null ? node : new Applied(node, coercion);
  }

  public boolean givesArrays() {
    return kind == Aggregate.Kind.ARRAY;
  }

  Value apply(Evaluator evaluator, Value[] frame, Value value) {
    Value fitted =
        type != null && value instanceof Aggregate aggregate
            ? fit(evaluator, frame, aggregate)
            : value;
    return tag != null && fitted.type() == null ? fitted.withType(tag) : fitted;
  }

  private Aggregate fit(Evaluator evaluator, Value[] frame, Aggregate value) {
    long first =
        firstIndex != null && firstIndex.evaluate(evaluator, frame) instanceof NumberValue number
            ? number.asLong()
            : kind == Aggregate.Kind.ARRAY ? value.firstIndex() : 1;
    if (kind == Aggregate.Kind.LITERAL || (value.kind() == kind && value.firstIndex() == first)) {
      return value;
    }
    Members members = kind == Aggregate.Kind.SET ? value.distinctMembers() : value.members();
    if (element != null && value.kind() == Aggregate.Kind.LITERAL) {
      Value[] items = members.toArray();
      for (int i = 0; i < items.length; i++) {
        items[i] = element.apply(evaluator, frame, items[i]);
      }
      members = new ArrayMembers(items, items.length);
    }
    return new Aggregate(kind, members, first, type, value.type());
  }

  public static final class Applied extends Node {
    public final Node node;
    public final Coercion coercion;

    Applied(Node node, Coercion coercion) {
      this.node = node;
      this.coercion = coercion;
    }

    @Override
    public Value evaluate(Evaluator evaluator, Value[] frame) {
      return coercion.apply(evaluator, frame, node.evaluate(evaluator, frame));
    }
  }
}
