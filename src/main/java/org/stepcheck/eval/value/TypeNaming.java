package org.stepcheck.eval.value;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.stepcheck.schema.DefinedType;
import org.stepcheck.schema.NamedType;
import org.stepcheck.schema.Scope;
import org.stepcheck.schema.SelectType;
import org.stepcheck.schema.TypeSet;

/** What type names mean to the rules of one scope. */
public final class TypeNaming {
  private final Scope scope;
  private final Map<String, TypeTest> tests = new ConcurrentHashMap<>();
  private final Map<TypeSet, Members> entityNames = new ConcurrentHashMap<>();

  public TypeNaming(Scope scope) {
    this.scope = scope;
  }

  public TypeTest test(String name) {
    TypeTest test = tests.get(name);
    if (test == null) {
      test = TypeTest.of(name, scope);
      tests.put(name, test);
    }
    return test;
  }

  /** TYPEOF. */
  public Aggregate typeOf(Value value) {
    return value.exists()
        ? Aggregate.of(Aggregate.Kind.SET, new TypeNames(this, value))
        : Aggregate.EMPTY_SET;
  }

  /** Writes out the whole of TYPEOF, for which every select of the schema has to be resolved. */
  Members allNames(Value value) {
    TypeSet types = value instanceof EntityValue entity ? entity.types() : null;
    Members known = types == null ? null : entityNames.get(types);
    if (known != null) {
      return known;
    }
    List<NamedType> named = new ArrayList<>(types == null ? List.of() : types.entities());
    DefinedType own = value.type();
    for (DefinedType type :
        types == null && own == null
            ? List.<DefinedType>of()
            : scope.schema().declared(DefinedType.class)) {
      if ((own != null && own.isA(type))
          || (type.base() instanceof SelectType select
              && (types != null ? select.admits(types) : own != null && select.admits(own)))) {
        named.add(type);
      }
    }
    List<Value> names = new ArrayList<>();
    for (NamedType type : named) {
      for (String name : scope.schema().qualifiedNames(type)) {
        names.add(StringValue.of(name));
      }
    }
    for (String name : TypeTest.plainNames(value)) {
      names.add(StringValue.of(name));
    }
    Members members = ArrayMembers.of(names);
    if (types != null) {
      entityNames.put(types, members);
    }
    return members;
  }
}
