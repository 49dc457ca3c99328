package org.stepcheck.typing;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.concurrent.ConcurrentHashMap;
import org.stepcheck.finding.SpellingSuggestions;
import org.stepcheck.part21.InstanceGraph;
import org.stepcheck.part21.ValueKind;
import org.stepcheck.schema.AggregateType;
import org.stepcheck.schema.DefinedType;
import org.stepcheck.schema.EntityType;
import org.stepcheck.schema.EnumerationType;
import org.stepcheck.schema.NamedType;
import org.stepcheck.schema.Schema;
import org.stepcheck.schema.SelectType;
import org.stepcheck.schema.SimpleType;
import org.stepcheck.schema.Type;
import org.stepcheck.schema.TypeSet;

/** Checks the values of a select: references, and other values wrapped in their type's name. */
final class SelectCheck implements ValueCheck {
  private static final int MAX_LISTED = 6;

  private final String name;
  private final SelectType select;
  private final ValueChecks checks;
  private final boolean narrowed;
  private final Set<TypeSet> admitted = ConcurrentHashMap.newKeySet();
  private final Map<String, ValueCheck> wrappedChecks = new ConcurrentHashMap<>();

  SelectCheck(String name, SelectType select, ValueChecks checks, boolean narrowed) {
    this.name = name;
    this.select = select;
    this.checks = checks;
    this.narrowed = narrowed;
  }

  @Override
  public boolean check(TypeCheckContext context, long value) {
    return switch (InstanceGraph.kind(value)) {
      case REFERENCE -> reference(context, value);
      case TYPED -> typed(context, value);
      case UNSET, DERIVED, UNAVAILABLE, CONSTANT -> context.mismatch(value, expected());
      default -> narrowed || bare(context, value);
    };
  }

  private boolean reference(TypeCheckContext context, long value) {
    TypeSet types = context.population.typeOf(InstanceGraph.target(value));
    if (types == null || admitted.contains(types)) {
      return true;
    }
    if (select.admits(types)) {
      admitted.add(types);
      return true;
    }
    return context.wrongInstance(value, expected());
  }

  private boolean typed(TypeCheckContext context, long value) {
    ValueCheck wrapped = wrappedChecks.get(context.graph.name(value));
    return wrapped != null
        ? wrapped.check(context, context.graph.wrapped(value))
        : newlyTyped(context, value);
  }

  private boolean newlyTyped(TypeCheckContext context, long value) {
    String keyword = context.graph.name(value);
    Schema schema = context.population.schema();
    DefinedType type = schema.definedType(keyword);
    if (type == null && schema.isPartial()) {
      return context.leaveUnchecked(value);
    }
    if (type == null || !(select.admits(type) || type.underlying() == select)) {
      List<DefinedType> meant = type != null && narrowed ? narrowings(type) : List.of();
      return switch (meant.size()) {
        case 0 -> wrongName(context, value, keyword);
        case 1 -> checks.of(meant.get(0), true).check(context, context.graph.wrapped(value));
        default -> true;
      };
    }
    ValueCheck wrapped = checks.of(type, false);
    if (type.underlying() instanceof SelectType) {
      context.tolerate(ToleratedValue.NAMED_SELECT, value);
    } else {
      wrappedChecks.put(keyword, wrapped);
    }
    return wrapped.check(context, context.graph.wrapped(value));
  }

  /**
   * The members of a narrowed select that a value can be, if it is written with a type name of the
   * original select.
   */
  private List<DefinedType> narrowings(DefinedType written) {
    List<DefinedType> found = new ArrayList<>();
    for (NamedType member : select.reachable()) {
      if (member instanceof DefinedType defined
          && (defined.isA(written)
              || (defined.base() instanceof AggregateType narrow
                  && written.base() instanceof AggregateType wide
                  && narrow.kind() == wide.kind()))) {
        found.add(defined);
      }
    }
    return found;
  }

  private boolean wrongName(TypeCheckContext context, long value, String keyword) {
    if (context.isValidElsewhere(value)) {
      return context.acceptForeign(value);
    }
    String help =
        SpellingSuggestions.nearest(keyword, valueTypes())
            .map(near -> "did you mean " + near + "?")
            .orElse(null);
    if (help != null) {
      context.population.markMisspeltType(context.instance);
    }
    return context.reject(
        "wrong-type", value, "is written as " + keyword + "(...), but must be " + expected(), help);
  }

  private boolean bare(TypeCheckContext context, long value) {
    List<String> types = valueTypes();
    if (types.isEmpty()) {
      return context.mismatch(value, expected());
    }
    DefinedType only =
        types.size() == 1 ? context.population.schema().definedType(types.get(0)) : null;
    if (only != null) {
      return implied(context, value, only);
    }
    String example = example(InstanceGraph.kind(value), types);
    return context.reject(
        "untyped-value",
        value,
        "is "
            + context.shown(value)
            + ", but a value of the select "
            + name
            + " must say which type it is",
        "wrap it in the name of its type, as in " + example + "(...)");
  }

  /**
   * Picks a type name for the help text: one whose values look like this one. For a number,
   * LENGTH_MEASURE is preferred.
   */
  private String example(ValueKind written, List<String> types) {
    boolean number = written == ValueKind.REAL || written == ValueKind.INTEGER;
    if (number && types.contains("LENGTH_MEASURE")) {
      return "LENGTH_MEASURE";
    }
    for (NamedType member : select.reachable()) {
      if (writtenAs(member.base()) == written) {
        return member.name().toUpperCase(Locale.ROOT);
      }
    }
    return types.get(0);
  }

  private static ValueKind writtenAs(Type base) {
    if (base instanceof SimpleType simple) {
      return switch (simple.kind()) {
        case REAL, NUMBER -> ValueKind.REAL;
        case INTEGER -> ValueKind.INTEGER;
        case STRING -> ValueKind.STRING;
        case BINARY -> ValueKind.BINARY;
        case BOOLEAN, LOGICAL -> ValueKind.ENUMERATION;
        case GENERIC, GENERIC_ENTITY -> ValueKind.REFERENCE;
      };
    }
    if (base instanceof EnumerationType) {
      return ValueKind.ENUMERATION;
    }
    return base instanceof AggregateType ? ValueKind.LIST : ValueKind.REFERENCE;
  }

  /**
   * Accepts a value without its type name, where only one type fits. Rules go by that name, so they
   * must not rely on it.
   */
  private boolean implied(TypeCheckContext context, long value, DefinedType type) {
    if (!checks.of(type, false).check(context, value)) {
      return false;
    }
    context.tolerate(ToleratedValue.IMPLIED_TYPE, value);
    context.implied = true;
    return true;
  }

  private List<String> valueTypes() {
    List<String> names = new ArrayList<>();
    for (NamedType member : select.reachable()) {
      if (member instanceof DefinedType
          && !(member.base() instanceof SelectType)
          && !(member.base() instanceof EntityType)) {
        names.add(member.name().toUpperCase(Locale.ROOT));
      }
    }
    return names;
  }

  private String expected() {
    List<NamedType> members = new ArrayList<>(select.members());
    members.retainAll(select.reachable());
    if (members.isEmpty()) {
      return "a member of the select " + name + ", which has none in this schema";
    }
    StringJoiner listed = new StringJoiner(", ");
    for (NamedType member : members.subList(0, Math.min(members.size(), MAX_LISTED))) {
      listed.add(member.name());
    }
    return "a member of the select "
        + name
        + " ("
        + listed
        + (members.size() > MAX_LISTED ? " and " + (members.size() - MAX_LISTED) + " more" : "")
        + ")";
  }
}
