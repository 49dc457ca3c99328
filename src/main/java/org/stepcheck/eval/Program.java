package org.stepcheck.eval;

import java.util.IdentityHashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.stepcheck.eval.attribute.ValueDecoder;
import org.stepcheck.eval.shortcut.Shortcuts;
import org.stepcheck.eval.value.TypeNaming;
import org.stepcheck.express.Expression;
import org.stepcheck.schema.Algorithm;
import org.stepcheck.schema.Attribute;
import org.stepcheck.schema.Declaration;
import org.stepcheck.schema.NamedType;
import org.stepcheck.schema.Schema;
import org.stepcheck.schema.Scope;
import org.stepcheck.schema.SelectType;
import org.stepcheck.schema.Type;
import org.stepcheck.schema.TypeSet;
import org.stepcheck.schema.WhereRule;
import org.stepcheck.support.Internal;

/** The rules and functions of one schema, compiled as they are needed. Thread-safe. */
@Internal
public final class Program {
  /** In a file with fewer instances, proving a rule takes longer than evaluating it. */
  private static final int PROVES_FROM = 50_000;

  public final Shortcuts shortcuts;
  final int provesFrom;
  private final Schema schema;
  private final IdentityHashMap<Object, Routine> routines = new IdentityHashMap<>();
  private final IdentityHashMap<Scope, TypeNaming> namings = new IdentityHashMap<>();
  private final Map<TypeSet, ValueDecoder[]> decoders = new ConcurrentHashMap<>();
  private final IdentityHashMap<Object, CompiledExpression> expressions = new IdentityHashMap<>();
  private final Map<Algorithm, CompiledGlobalRule> globalRules = new ConcurrentHashMap<>();

  public Program(Schema schema) {
    this(schema, Shortcuts.SHIPPED, PROVES_FROM);
  }

  /** Tries to prove rules for a whole file if it has at least {@code provesFrom} instances. */
  public Program(Schema schema, Shortcuts shortcuts, int provesFrom) {
    this.provesFrom = provesFrom;
    this.shortcuts = shortcuts;
    this.schema = schema;
  }

  public Schema schema() {
    return schema;
  }

  /** A WHERE rule of an entity or a defined type. */
  public synchronized CompiledExpression compile(WhereRule rule) {
    return compile(rule.expression(), rule.owner().scope(), (NamedType) rule.owner());
  }

  /** An expression in which SELF, and an entity's attributes, are those of the owner. */
  public synchronized CompiledExpression compile(
      Expression expression, Scope scope, NamedType owner) {
    CompiledExpression compiled = expressions.get(expression);
    if (compiled == null) {
      compiled = new CompiledExpression(this, expression, scope, owner);
      expressions.put(expression, compiled);
    }
    return compiled;
  }

  public CompiledGlobalRule globalRule(Algorithm rule) {
    CompiledGlobalRule compiled = globalRules.get(rule);
    if (compiled == null) {
      compiled = new CompiledGlobalRule(this, rule);
      globalRules.put(rule, compiled);
    }
    return compiled;
  }

  public Routine routine(Declaration algorithmOrConstant) {
    return routineFor(algorithmOrConstant);
  }

  public Routine derivation(Attribute attribute) {
    return routineFor(attribute);
  }

  private synchronized Routine routineFor(Object declaration) {
    Routine routine = routines.get(declaration);
    if (routine == null) {
      routine = new Routine(this, declaration, routines.size());
      routines.put(declaration, routine);
    }
    return routine;
  }

  public synchronized TypeNaming naming(Scope scope) {
    TypeNaming naming = namings.get(scope);
    if (naming == null) {
      naming = new TypeNaming(scope);
      namings.put(scope, naming);
    }
    return naming;
  }

  public ValueDecoder[] decoders(TypeSet types) {
    ValueDecoder[] bySlot = decoders.get(types);
    if (bySlot == null) {
      bySlot = new ValueDecoder[types.slots().size()];
      for (int slot = 0; slot < bySlot.length; slot++) {
        TypeSet.Slot declared = types.slots().get(slot);
        Type narrowest = declared.narrowest().get(0).type();
        bySlot[slot] =
            new ValueDecoder(
                narrowest.base() instanceof SelectType ? declared.original().type() : narrowest);
      }
      decoders.put(types, bySlot);
    }
    return bySlot;
  }
}
