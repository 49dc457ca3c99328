package org.stepcheck.typing;

import org.jspecify.annotations.Nullable;
import org.stepcheck.express.TypeSyntax;
import org.stepcheck.express.TypeSyntax.AggregateKind;
import org.stepcheck.finding.CountText;
import org.stepcheck.part21.InstanceGraph;
import org.stepcheck.part21.ValueKind;
import org.stepcheck.schema.AggregateType;
import org.stepcheck.schema.SimpleType;

/** Checks a list of values: its size, its members, and that none repeats where none may. */
final class AggregateCheck implements ValueCheck {

  private final AggregateType type;
  private final ValueChecks checks;
  private final boolean lenient;
  private final boolean unique;

  /** Made on first use, since a type may hold itself through a select. */
  private @Nullable ValueCheck memberCheck;

  AggregateCheck(AggregateType type, ValueChecks checks, boolean lenient) {
    this.type = type;
    this.checks = checks;
    this.lenient = lenient;
    this.unique = type.unique() || type.kind() == AggregateKind.SET;
  }

  @Override
  public boolean check(TypeCheckContext context, long value) {
    if (InstanceGraph.kind(value) != ValueKind.LIST) {
      return context.mismatch(value, "a list in parentheses (" + type.describe() + ")");
    }
    InstanceGraph graph = context.graph;
    int size = graph.size(value);
    if (!type.allowsSize(size)) {
      return wrongSize(context, value, size);
    }
    ValueCheck member = memberCheck;
    if (member == null) {
      member = checks.of(type.element(), lenient);
      memberCheck = member;
    }
    ValueKind numbers = member.freeNumbers();
    int toCheck = numbers != null && graph.holdsOnly(value, numbers) ? 0 : size;
    for (int i = 0; i < toCheck; i++) {
      long item = graph.item(value, i);
      if (!(type.optional() && InstanceGraph.kind(item) == ValueKind.UNSET)
          && !checkMember(context, member, item)) {
        return false;
      }
    }
    return !unique || size < 2 || distinct(context, value, size);
  }

  private static boolean checkMember(TypeCheckContext context, ValueCheck member, long item) {
    context.memberDepth++;
    boolean sound = member.check(context, item);
    context.memberDepth--;
    return sound;
  }

  private boolean wrongSize(TypeCheckContext context, long value, int size) {
    boolean integers =
        size > 1
            && type.element().base() instanceof SimpleType simple
            && simple.kind() == TypeSyntax.SimpleKind.REAL;
    for (int i = 0; integers && i < size; i++) {
      integers = InstanceGraph.kind(context.graph.item(value, i)) == ValueKind.INTEGER;
    }
    String help =
        integers
            ? "these look like numbers with decimal commas (10,5 for 10.5); run the exporter in an English locale"
            : null;
    return context.reject(
        "aggregate-size",
        value,
        "has "
            + CountText.of(size, "member")
            + ", but must have "
            + type.describeSize(type.constantLow(), type.constantHigh()),
        help);
  }

  private boolean distinct(TypeCheckContext context, long list, int size) {
    int repeat = new DuplicateFinder(context.graph, type.element()).firstIn(list, size);
    if (repeat < 0) {
      return true;
    }
    long item = context.graph.item(list, repeat);
    boolean doubtful = context.doubtful;
    context.reject(
        "repeated-member",
        item,
        "holds " + context.shown(item) + " more than once, but its members must differ",
        "remove the repeat");
    // The members themselves are sound, so the rules can still be trusted with them.
    context.doubtful = doubtful;
    return false;
  }
}
