package org.stepcheck.eval.attribute;

import org.jspecify.annotations.Nullable;
import org.stepcheck.eval.Evaluation;
import org.stepcheck.eval.compile.DeclaredTypes;
import org.stepcheck.eval.value.Aggregate;
import org.stepcheck.eval.value.BinaryValue;
import org.stepcheck.eval.value.EnumerationValue;
import org.stepcheck.eval.value.FileInstance;
import org.stepcheck.eval.value.Indeterminate;
import org.stepcheck.eval.value.IntegerValue;
import org.stepcheck.eval.value.LogicalValue;
import org.stepcheck.eval.value.RealValue;
import org.stepcheck.eval.value.StringValue;
import org.stepcheck.eval.value.Value;
import org.stepcheck.express.TypeSyntax;
import org.stepcheck.part21.InstanceGraph;
import org.stepcheck.schema.AggregateType;
import org.stepcheck.schema.Bound;
import org.stepcheck.schema.DefinedType;
import org.stepcheck.schema.SelectType;
import org.stepcheck.schema.SimpleType;
import org.stepcheck.schema.Type;

/** Turns the values of the instance graph into EXPRESS values of one declared type. */
public final class ValueDecoder {
  static final ValueDecoder UNTYPED = new ValueDecoder(null);

  private final @Nullable DefinedType tag;
  private final @Nullable AggregateType aggregate;
  private final Aggregate.Kind kind;
  private final long firstIndex;
  private final TypeSyntax.@Nullable SimpleKind simple;
  private @Nullable ValueDecoder element;

  public ValueDecoder(@Nullable Type type) {
    Type base = DeclaredTypes.base(type);
    tag = type instanceof DefinedType defined && !(base instanceof SelectType) ? defined : null;
    aggregate = base instanceof AggregateType collection ? collection : null;
    kind = aggregate == null ? Aggregate.Kind.LIST : DeclaredTypes.kindOf(aggregate);
    firstIndex =
        aggregate != null && kind == Aggregate.Kind.ARRAY && aggregate.constantLow() != Bound.OPEN
            ? aggregate.constantLow()
            : 1;
    simple = base instanceof SimpleType plain ? plain.kind() : null;
  }

  boolean countsFromOne() {
    return firstIndex == 1;
  }

  public boolean givesArrays() {
    return kind == Aggregate.Kind.ARRAY;
  }

  public Value decode(Evaluation evaluation, long value) {
    if (InstanceGraph.isReference(value)) {
      return new FileInstance(evaluation.population, InstanceGraph.target(value));
    }
    InstanceGraph graph = evaluation.graph;
    return switch (InstanceGraph.kind(value)) {
      case LIST ->
          new Aggregate(
              kind,
              new FileMembers(
                  evaluation, value, element(), aggregate == null || aggregate.optional()),
              firstIndex,
              aggregate,
              tag);
      case REAL ->
          simple == TypeSyntax.SimpleKind.INTEGER
              ? new IntegerValue((long) graph.real(value), tag)
              : new RealValue(graph.real(value), tag);
      case INTEGER ->
          simple == TypeSyntax.SimpleKind.REAL
              ? new RealValue(graph.real(value), tag)
              : new IntegerValue(graph.integer(value), tag);
      case STRING -> new StringValue(graph.string(value), tag);
      case BINARY -> new BinaryValue(graph.bits(value), tag);
      case ENUMERATION -> item(evaluation.lowerName(value));
      case TYPED -> evaluation.decoderOf(value).decode(evaluation, graph.wrapped(value));
      case CONSTANT -> evaluation.constant(evaluation.lowerName(value));
      default -> Indeterminate.NONE;
    };
  }

  private Value item(String name) {
    if (simple == null) {
      return new EnumerationValue(name, tag);
    }
    LogicalValue logical =
        name.equals("t")
            ? LogicalValue.TRUE
            : name.equals("f") ? LogicalValue.FALSE : LogicalValue.UNKNOWN;
    return tag == null ? logical : logical.withType(tag);
  }

  private ValueDecoder element() {
    ValueDecoder known = element;
    if (known == null) {
      known = aggregate == null ? UNTYPED : new ValueDecoder(aggregate.element());
      element = known;
    }
    return known;
  }
}
