package org.stepcheck.schema;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.stepcheck.express.Expression;

/** The built-in functions and procedures of EXPRESS. */
public enum BuiltIn {
  ABS(1),
  ACOS(1),
  ASIN(1),
  ATAN(2),
  BLENGTH(1),
  COS(1),
  EXISTS(1),
  EXP(1),
  FORMAT(2),
  HIBOUND(1),
  HIINDEX(1),
  LENGTH(1),
  LOBOUND(1),
  LOG(1),
  LOG2(1),
  LOG10(1),
  LOINDEX(1),
  NVL(2),
  ODD(1),
  ROLESOF(1),
  SIN(1),
  SIZEOF(1),
  SQRT(1),
  TAN(1),
  TYPEOF(1),
  USEDIN(2),
  VALUE(1),
  VALUE_IN(2),
  VALUE_UNIQUE(1),
  INSERT(3),
  REMOVE(2);

  private static final Map<String, BuiltIn> BY_NAME = new HashMap<>();

  static {
    for (BuiltIn builtIn : values()) {
      BY_NAME.put(builtIn.name().toLowerCase(Locale.ROOT), builtIn);
    }
  }

  private final int arity;

  BuiltIn(int arity) {
    this.arity = arity;
  }

  public static @Nullable BuiltIn named(String name) {
    return BY_NAME.get(name);
  }

  public int arity() {
    return arity;
  }

  public boolean isProcedure() {
    return this == INSERT || this == REMOVE;
  }

  /** Whether the expression is a call of this function, with the right number of arguments. */
  public boolean isCalledBy(Expression expression) {
    return expression instanceof Expression.Call call
        && named(call.name()) == this
        && call.operands().size() == arity;
  }
}
