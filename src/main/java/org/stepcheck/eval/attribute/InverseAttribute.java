package org.stepcheck.eval.attribute;

import org.jspecify.annotations.Nullable;
import org.stepcheck.eval.Evaluator;
import org.stepcheck.eval.compile.DeclaredTypes;
import org.stepcheck.eval.value.Aggregate;
import org.stepcheck.eval.value.EntityValue;
import org.stepcheck.eval.value.Indeterminate;
import org.stepcheck.eval.value.Members;
import org.stepcheck.eval.value.Value;
import org.stepcheck.express.TypeSyntax;
import org.stepcheck.schema.AggregateType;
import org.stepcheck.schema.Attribute;
import org.stepcheck.schema.Role;

/** An inverse attribute. */
public final class InverseAttribute {
  private final UsedInLookup lookup;
  private final @Nullable AggregateType aggregate;

  public InverseAttribute(Attribute attribute) {
    aggregate = attribute.type() instanceof AggregateType type ? type : null;
    boolean countsUses = aggregate != null && aggregate.kind() == TypeSyntax.AggregateKind.BAG;
    lookup = new UsedInLookup(new Role(attribute.inverseUser(), attribute.inverted()), countsUses);
  }

  /** The users that count for the attribute's bounds, or null where some may be hidden. */
  public @Nullable Members users(Evaluator evaluator, int instance) {
    return evaluator.population.mayLackUsers(instance) ? null : lookup.of(evaluator, instance);
  }

  Value read(Evaluator evaluator, EntityValue entity) {
    Members users = lookup.of(evaluator, entity);
    if (aggregate == null) {
      return users.size() == 1 ? users.get(0) : Indeterminate.NONE;
    }
    return new Aggregate(DeclaredTypes.kindOf(aggregate), users, 1, aggregate, null);
  }
}
