package org.stepcheck.eval.value;

import org.jspecify.annotations.Nullable;

/** The members of TYPEOF, which are written out only if a rule counts or lists them. */
final class TypeNames extends Members {
  private final TypeNaming naming;
  private final Value value;
  private @Nullable Members written;

  TypeNames(TypeNaming naming, Value value) {
    super(-1);
    this.naming = naming;
    this.value = value;
  }

  @Override
  public boolean contains(Value name) {
    return name instanceof StringValue string && naming.test(string.text()).holds(value);
  }

  @Override
  public Value get(int position) {
    return written().get(position);
  }

  @Override
  int lateSize() {
    return written().size();
  }

  private Members written() {
    Members members = written;
    if (members == null) {
      members = naming.allNames(value);
      written = members;
    }
    return members;
  }
}
