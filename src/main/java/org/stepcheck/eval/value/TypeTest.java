package org.stepcheck.eval.value;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stepcheck.schema.DefinedType;
import org.stepcheck.schema.EntityType;
import org.stepcheck.schema.NamedType;
import org.stepcheck.schema.Scope;
import org.stepcheck.schema.SelectType;
import org.stepcheck.schema.TypeSet;

/** Whether one name is in TYPEOF of a value, answered without building the set. */
public final class TypeTest {
  public static final TypeTest NEVER = new TypeTest(null, null, "");

  private static final byte YES = 1;
  private static final byte NO = 2;

  private final @Nullable EntityType entity;
  private final @Nullable DefinedType defined;
  private final String plainName;

  /** For a select, the answers so far by type set. Threads may race to fill in the same answer. */
  private byte[] answers = new byte[0];

  private TypeTest(@Nullable EntityType entity, @Nullable DefinedType defined, String plainName) {
    this.entity = entity;
    this.defined = defined;
    this.plainName = plainName;
  }

  /** The test for a name as a rule of this scope writes it. */
  public static TypeTest of(String name, Scope scope) {
    NamedType type = scope.qualified(name);
    if (type instanceof EntityType entity) {
      return new TypeTest(entity, null, "");
    }
    if (type instanceof DefinedType defined) {
      return new TypeTest(null, defined, "");
    }
    return name.indexOf('.') < 0 ? new TypeTest(null, null, name) : NEVER;
  }

  /** Whether only instances can pass the test. */
  public boolean isOfEntity() {
    return entity != null;
  }

  public boolean holds(TypeSet types) {
    if (entity != null) {
      return types.has(entity);
    }
    return defined != null && selects(defined, types);
  }

  public boolean holds(Value value) {
    if (value instanceof EntityValue instance) {
      TypeSet types = instance.types();
      return types != null && holds(types);
    }
    if (defined == null) {
      return entity == null && plainNames(value).contains(plainName);
    }
    DefinedType own = value.type();
    return own != null
        && (own.isA(defined)
            || (defined.base() instanceof SelectType select && select.admits(own)));
  }

  private boolean selects(DefinedType type, TypeSet types) {
    byte[] known = answers;
    int id = types.id();
    if (id >= known.length) {
      known = Arrays.copyOf(known, id + 16);
      answers = known;
    }
    if (known[id] == 0) {
      known[id] = type.base() instanceof SelectType select && select.admits(types) ? YES : NO;
    }
    return known[id] == YES;
  }

  /** The names of the simple or aggregation types that a value is of. */
  static List<String> plainNames(Value value) {
    if (value instanceof NumberValue) {
      return value instanceof IntegerValue
          ? List.of("INTEGER", "REAL", "NUMBER")
          : List.of("REAL", "NUMBER");
    }
    if (value instanceof LogicalValue) {
      return value.truth() == Truth.UNKNOWN ? List.of("LOGICAL") : List.of("BOOLEAN", "LOGICAL");
    }
    if (value instanceof Aggregate aggregate) {
      return switch (aggregate.kind()) {
        case SET -> List.of("SET", "BAG");
        case LITERAL -> List.of("LIST");
        default -> List.of(aggregate.kind().name());
      };
    }
    return value instanceof StringValue
        ? List.of("STRING")
        : value instanceof BinaryValue ? List.of("BINARY") : List.of();
  }
}
