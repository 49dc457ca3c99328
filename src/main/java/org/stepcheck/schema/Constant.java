package org.stepcheck.schema;

import org.stepcheck.express.Outline;
import org.stepcheck.express.Syntax;

/** A schema's CONSTANT. */
public final class Constant extends Declaration {
  Constant(Scope scope, Outline.Entry entry) {
    super(scope, entry);
  }

  public Syntax.Variable syntax() {
    return parser().constant();
  }
}
