package org.stepcheck.schema;

import java.util.List;
import org.stepcheck.express.Outline;

/** An entity or a defined type. */
public abstract sealed class NamedType extends Declaration implements Type
    permits EntityType, DefinedType {
  NamedType(Scope scope, Outline.Entry entry) {
    super(scope, entry);
  }

  /** The WHERE rules that this declaration itself holds. */
  public abstract List<WhereRule> whereRules();

  @Override
  public final String describe() {
    return name();
  }
}
