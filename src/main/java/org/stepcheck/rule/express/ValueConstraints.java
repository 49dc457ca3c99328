package org.stepcheck.rule.express;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.stepcheck.eval.CompiledExpression;
import org.stepcheck.eval.Evaluator;
import org.stepcheck.eval.Program;
import org.stepcheck.eval.Verdict;
import org.stepcheck.eval.value.Aggregate;
import org.stepcheck.eval.value.BinaryValue;
import org.stepcheck.eval.value.EntityValue;
import org.stepcheck.eval.value.NumberValue;
import org.stepcheck.eval.value.StringValue;
import org.stepcheck.eval.value.Value;
import org.stepcheck.finding.CountText;
import org.stepcheck.part21.InstanceGraph;
import org.stepcheck.part21.ValueKind;
import org.stepcheck.schema.AggregateType;
import org.stepcheck.schema.Bound;
import org.stepcheck.schema.DefinedType;
import org.stepcheck.schema.EntityType;
import org.stepcheck.schema.NamedType;
import org.stepcheck.schema.SelectType;
import org.stepcheck.schema.SimpleType;
import org.stepcheck.schema.Type;
import org.stepcheck.schema.TypeSet;
import org.stepcheck.schema.WhereRule;

/**
 * The constraints of a type that need evaluation: the WHERE rules of the defined types that it is
 * built on, also inside aggregates and selects, and bounds that are not constant.
 */
final class ValueConstraints {
  /** A value that breaks a constraint. The rule is null if that is a bound or a width. */
  record Breach(@Nullable WhereRule rule, String problem, Value value, long written) {}

  private record CompiledRule(WhereRule rule, CompiledExpression compiled) {}

  private final Program program;
  private final Map<Type, Boolean> constrained =
      Collections.synchronizedMap(new IdentityHashMap<>());
  private final Map<DefinedType, List<CompiledRule>> compiledRules = new ConcurrentHashMap<>();
  private final Map<SelectType, List<DefinedType>> constrainedMembers = new ConcurrentHashMap<>();

  ValueConstraints(Program program) {
    this.program = program;
  }

  /** Whether some value of the type has anything to meet. */
  boolean hasConstraints(Type type) {
    Boolean known = constrained.get(type);
    if (known == null) {
      known = search(type, Collections.newSetFromMap(new IdentityHashMap<>()));
      constrained.put(type, known);
    }
    return known;
  }

  private static boolean search(Type type, Set<Type> seen) {
    if (type instanceof EntityType || !seen.add(type)) {
      return false;
    }
    if (type instanceof DefinedType defined) {
      return !defined.bindingRules().isEmpty() || search(defined.underlying(), seen);
    }
    if (type instanceof AggregateType aggregate) {
      return aggregate.hasComputedBound() || search(aggregate.element(), seen);
    }
    for (NamedType member :
        type instanceof SelectType select ? select.members() : List.<NamedType>of()) {
      if (search(member, seen)) {
        return true;
      }
    }
    return type instanceof SimpleType simple
        && simple.width() != null
        && simple.width().needsEvaluation();
  }

  /** The WHERE rules that some value of the type has to meet. */
  static List<WhereRule> rulesWithin(Type type) {
    List<WhereRule> rules = new ArrayList<>();
    Set<Type> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    List<Type> pending = new ArrayList<>(List.of(type));
    for (int i = 0; i < pending.size(); i++) {
      Type next = pending.get(i);
      if (next instanceof DefinedType defined && seen.add(defined)) {
        rules.addAll(defined.bindingRules());
        pending.add(defined.underlying());
      } else if (next instanceof AggregateType aggregate) {
        pending.add(aggregate.element());
      } else if (next instanceof SelectType select) {
        pending.addAll(select.members());
      }
    }
    return rules;
  }

  /** The check of one attribute of one instance. */
  final class Walk {
    final List<Breach> breaches = new ArrayList<>();
    boolean skipped;

    private final Evaluator evaluator;
    private final InstanceGraph graph;
    private final int instance;
    private final EntityType owner;
    private final Set<String> off;
    private final List<SelectType> open = new ArrayList<>();

    /** The rules named in {@code off} are not evaluated. */
    Walk(
        Evaluator evaluator, InstanceGraph graph, int instance, EntityType owner, Set<String> off) {
      this.off = off;
      this.evaluator = evaluator;
      this.graph = graph;
      this.instance = instance;
      this.owner = owner;
    }

    /** {@code written} is the same value in the graph, which tells where it stands. */
    void check(Type type, Value value, long written) {
      if (!value.exists()) {
        return;
      }
      if (type instanceof DefinedType defined) {
        int before = breaches.size();
        check(defined.underlying(), value, written);
        if (breaches.size() == before) {
          rules(defined, value, written);
        }
      } else if (type instanceof SelectType select && !open.contains(select)) {
        select(select, value, written);
      } else if (type instanceof AggregateType aggregate && value instanceof Aggregate members) {
        aggregate(aggregate, members, written);
      } else if (type instanceof SimpleType simple
          && simple.width() != null
          && simple.width().needsEvaluation()) {
        width(simple, bound(simple.width()), value, written);
      }
    }

    private void rules(DefinedType type, Value value, long written) {
      for (CompiledRule entry : rulesOf(type)) {
        Verdict verdict =
            !off.isEmpty() && off.contains(entry.rule().name())
                ? Verdict.HOLDS
                : entry.compiled().test(evaluator, value);
        skipped |= verdict == Verdict.SKIPPED;
        if (verdict == Verdict.VIOLATED) {
          breaches.add(new Breach(entry.rule(), "", value, written));
        }
      }
    }

    /** A value that several members of a select can hold is sound if it is sound as one of them. */
    private void select(SelectType select, Value value, long written) {
      List<DefinedType> candidates = constrainedMembers.get(select);
      if (candidates == null) {
        candidates = new ArrayList<>();
        for (NamedType member : select.members()) {
          if (member instanceof DefinedType defined && hasConstraints(defined)) {
            candidates.add(defined);
          }
        }
        constrainedMembers.put(select, candidates);
      }
      DefinedType own = value.type();
      int before = breaches.size();
      if (own != null && hasConstraints(own)) {
        check(own, value, written);
      }
      for (int i = 0; i < candidates.size() && breaches.size() == before; i++) {
        if (candidates.get(i).base() instanceof SelectType
            && holds(candidates.get(i), value)
            && !isSoundAs(select, candidates.get(i), value, written)) {
          withdrawIfSoundOtherwise(select, value, written, before);
        }
      }
    }

    private void withdrawIfSoundOtherwise(
        SelectType select, Value value, long written, int before) {
      int first = breaches.size();
      for (NamedType member : select.members()) {
        boolean sound = holds(member, value) && isSoundAs(select, member, value, written);
        breaches.subList(sound ? before : first, breaches.size()).clear();
        if (sound) {
          return;
        }
      }
    }

    private boolean isSoundAs(SelectType select, NamedType member, Value value, long written) {
      int before = breaches.size();
      open.add(select);
      check(member, value, written);
      open.remove(select);
      return breaches.size() == before;
    }

    private void aggregate(AggregateType type, Aggregate members, long written) {
      if (type.hasComputedBound()) {
        long low = bound(type.low());
        long high = bound(type.high());
        if (!type.allowsSize(members.size(), low, high)) {
          breaches.add(
              new Breach(
                  null,
                  "has "
                      + CountText.of(members.size(), "member")
                      + ", but as "
                      + type.describe()
                      + " must have "
                      + type.describeSize(low, high),
                  members,
                  written));
        }
      }
      long list = written;
      while (InstanceGraph.kind(list) == ValueKind.TYPED) {
        list = graph.wrapped(list);
      }
      List<SelectType> outer = List.copyOf(open);
      open.clear();
      int before = breaches.size();
      int count = hasConstraints(type.element()) ? members.size() : 0;
      for (int i = 0; i < count && breaches.size() == before; i++) {
        check(
            type.element(),
            members.get(i),
            InstanceGraph.kind(list) == ValueKind.LIST ? graph.item(list, i) : list);
      }
      open.addAll(outer);
    }

    private void width(SimpleType type, long width, Value value, long written) {
      int length =
          value instanceof StringValue string
              ? string.length()
              : value instanceof BinaryValue binary ? binary.bits().length() : -1;
      if (width != Bound.OPEN && length >= 0 && (type.fixed() ? length != width : length > width)) {
        breaches.add(
            new Breach(
                null,
                "is "
                    + length
                    + " long, but as "
                    + type.describe()
                    + " must be "
                    + (type.fixed() ? "exactly " : "at most ")
                    + width,
                value,
                written));
      }
    }

    private long bound(@Nullable Bound bound) {
      return valueOf(bound, program, evaluator, owner, instance);
    }
  }

  /** What a bound of one of the owner's attributes comes to for an instance; open if unknown. */
  static long valueOf(
      @Nullable Bound bound, Program program, Evaluator evaluator, EntityType owner, int instance) {
    if (bound == null || !bound.needsEvaluation()) {
      return bound == null ? Bound.OPEN : bound.constant();
    }
    return program
                .compile(bound.expression(), bound.scope(), owner)
                .evaluate(evaluator, evaluator.instance(instance))
            instanceof NumberValue number
        ? number.asLong()
        : Bound.OPEN;
  }

  private List<CompiledRule> rulesOf(DefinedType type) {
    List<CompiledRule> known = compiledRules.get(type);
    if (known == null) {
      known = new ArrayList<>();
      for (WhereRule rule : type.bindingRules()) {
        known.add(new CompiledRule(rule, program.compile(rule)));
      }
      compiledRules.put(type, known);
    }
    return known;
  }

  private static boolean holds(NamedType member, Value value) {
    TypeSet types = value instanceof EntityValue entity ? entity.types() : null;
    DefinedType own = value.type();
    if (member.base() instanceof SelectType nested) {
      return types != null ? nested.admits(types) : own != null && nested.admits(own);
    }
    return member instanceof EntityType entity
        ? types != null && types.has(entity)
        : own != null && own.isA((DefinedType) member);
  }
}
