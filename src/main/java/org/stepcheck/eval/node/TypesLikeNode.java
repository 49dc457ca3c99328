package org.stepcheck.eval.node;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.stepcheck.eval.Evaluator;
import org.stepcheck.eval.value.Aggregate;
import org.stepcheck.eval.value.ArrayMembers;
import org.stepcheck.eval.value.Members;
import org.stepcheck.eval.value.StringValue;
import org.stepcheck.eval.value.Value;
import org.stepcheck.express.Expression;
import org.stepcheck.express.ExpressionPrinter;
import org.stepcheck.express.Operator;
import org.stepcheck.schema.NamedType;
import org.stepcheck.schema.Schema;

/**
 * {@code QUERY(t <* TYPEOF(e) | t LIKE '*NAME')}. Only the types whose names end so are tested,
 * which spares resolving every select of the schema to write out TYPEOF.
 */
public final class TypesLikeNode extends Node {
  private final TypeNodes.TypeOf typeOf;
  private final List<Value> names = new ArrayList<>();

  private TypesLikeNode(TypeNodes.TypeOf typeOf, Schema schema, String ending) {
    this.typeOf = typeOf;
    for (NamedType type : schema.declared(NamedType.class)) {
      if (type.name().endsWith(ending)) {
        for (String name : schema.qualifiedNames(type)) {
          names.add(StringValue.of(name));
        }
      }
    }
  }

  /** Null unless the query has this form, with an ending that no simple type's name has. */
  public static @Nullable Node of(Expression.Query query, Node source, Schema schema) {
    if (!(source instanceof TypeNodes.TypeOf typeOf
        && schema.scopes().size() == 1
        && query.condition() instanceof Expression.Binary like
        && like.operator() == Operator.LIKE
        && like.left() instanceof Expression.Identifier member
        && member.name().equals(query.variable()))) {
      return null;
    }
    String pattern = Objects.requireNonNullElse(ExpressionPrinter.foldedString(like.right()), "");
    boolean plain = pattern.startsWith("*") && pattern.contains("_");
    for (int i = 1; i < pattern.length(); i++) {
      plain &= pattern.charAt(i) == '_' || (pattern.charAt(i) >= 'A' && pattern.charAt(i) <= 'Z');
    }
    return plain
        ? new TypesLikeNode(typeOf, schema, pattern.substring(1).toLowerCase(Locale.ROOT))
        : null;
  }

  @Override
  public Value evaluate(Evaluator evaluator, Value[] frame) {
    Members all = ((Aggregate) typeOf.evaluate(evaluator, frame)).members();
    List<Value> held = new ArrayList<>();
    for (Value name : names) {
      if (all.contains(name)) {
        held.add(name);
      }
    }
    return Aggregate.of(Aggregate.Kind.SET, ArrayMembers.of(held));
  }
}
