package org.stepcheck.eval.compile;

import org.jspecify.annotations.Nullable;
import org.stepcheck.eval.value.Aggregate;
import org.stepcheck.schema.AggregateType;
import org.stepcheck.schema.Type;

/**
 * Helpers for declared types. They accept null, which stands for a type that the compiler does not
 * know.
 */
public final class DeclaredTypes {
  private static final int MAX_DEPTH = 16;

  private DeclaredTypes() {}

  public static @Nullable Type base(@Nullable Type type) {
    return type == null ? null : type.base();
  }

  public static @Nullable Type element(@Nullable Type type) {
    return base(type) instanceof AggregateType aggregate ? aggregate.element() : null;
  }

  /** How many aggregates lie one inside the other. */
  public static int depth(@Nullable Type type) {
    int depth = 0;
    for (Type inner = element(type); inner != null && depth < MAX_DEPTH; inner = element(inner)) {
      depth++;
    }
    return depth;
  }

  public static Aggregate.Kind kindOf(AggregateType type) {
    return switch (type.kind()) {
      case ARRAY -> Aggregate.Kind.ARRAY;
      case BAG -> Aggregate.Kind.BAG;
      case LIST -> Aggregate.Kind.LIST;
      case SET -> Aggregate.Kind.SET;
      case AGGREGATE -> Aggregate.Kind.LITERAL;
    };
  }
}
