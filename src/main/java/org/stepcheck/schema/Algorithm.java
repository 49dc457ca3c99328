package org.stepcheck.schema;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stepcheck.express.Name;
import org.stepcheck.express.Outline;
import org.stepcheck.express.Syntax;

/** A FUNCTION, a PROCEDURE or a global RULE. */
public final class Algorithm extends Declaration {
  private final Outline.Kind kind;
  private volatile @Nullable Content content;

  private record Content(Syntax.Algorithm syntax, Scope inner, List<WhereRule> whereRules) {}

  Algorithm(Scope scope, Outline.Entry entry) {
    super(scope, entry);
    this.kind = entry.kind();
  }

  public boolean isFunction() {
    return kind == Outline.Kind.FUNCTION;
  }

  public boolean isRule() {
    return kind == Outline.Kind.RULE;
  }

  public Syntax.Algorithm syntax() {
    return content().syntax();
  }

  /** The scope of the body, which holds the nested declarations. */
  public Scope innerScope() {
    return content().inner();
  }

  public List<WhereRule> whereRules() {
    return content().whereRules();
  }

  /** The entities after a rule's FOR. */
  public List<EntityType> extents() {
    List<EntityType> entities = new ArrayList<>();
    for (Name name : syntax().extents()) {
      entities.add(scope().entity(name));
    }
    return entities;
  }

  private Content content() {
    Content known = content;
    return known != null ? known : parseOnce();
  }

  private synchronized Content parseOnce() {
    Content known = content;
    if (known == null) {
      Syntax.Algorithm syntax = parser().algorithm();
      Scope inner = syntax.nested().isEmpty() ? scope() : scope().nestedIn(this, syntax.nested());
      known = new Content(syntax, inner, WhereRule.of(this, syntax.whereRules()));
      content = known;
    }
    return known;
  }
}
