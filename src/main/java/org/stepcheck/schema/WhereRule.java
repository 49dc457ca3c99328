package org.stepcheck.schema;

import java.util.ArrayList;
import java.util.List;
import org.stepcheck.express.Expression;
import org.stepcheck.express.Syntax;

/** A WHERE rule of an entity, a defined type or a global rule. */
public record WhereRule(Declaration owner, Syntax.Where syntax) {
  static List<WhereRule> of(Declaration owner, List<Syntax.Where> rules) {
    List<WhereRule> all = new ArrayList<>();
    for (Syntax.Where rule : rules) {
      all.add(new WhereRule(owner, rule));
    }
    return List.copyOf(all);
  }

  /** {@code owner.label}. */
  public String name() {
    return owner.name() + "." + syntax.label();
  }

  public Expression expression() {
    return syntax.expression();
  }

  /** The remarks before the rule's label and inside the rule. */
  public List<String> remarks() {
    return owner.scope().text().remarks(syntax.offset(), syntax.end());
  }
}
