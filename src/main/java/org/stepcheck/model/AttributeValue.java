package org.stepcheck.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.stepcheck.part21.InstanceGraph;
import org.stepcheck.part21.ValueKind;
import org.stepcheck.typing.Population;

/**
 * A value in a file. Files have faults, so asking for the wrong kind gives nothing and does not
 * throw. A typed value such as {@code LENGTH_MEASURE(2.)} answers for what it wraps.
 */
public final class AttributeValue {
  static final AttributeValue MISSING = new AttributeValue(null, 0);

  private static final int MAX_SHOWN = 80;

  private final @Nullable Instance owner;
  private final long written;

  AttributeValue(@Nullable Instance owner, long written) {
    this.owner = owner;
    this.written = written;
  }

  /** False for {@code $} and {@code *}, a reference that leads nowhere, and a broken instance. */
  public boolean isSet() {
    return !is(ValueKind.UNSET) && !is(ValueKind.DERIVED) && !is(ValueKind.UNAVAILABLE);
  }

  /** A string, with its escapes decoded. */
  public Optional<String> text() {
    return is(ValueKind.STRING) ? Optional.of(graph().string(value())) : Optional.empty();
  }

  /** A real or an integer. */
  public OptionalDouble number() {
    return is(ValueKind.REAL) || is(ValueKind.INTEGER)
        ? OptionalDouble.of(graph().real(value()))
        : OptionalDouble.empty();
  }

  public OptionalLong integer() {
    return is(ValueKind.INTEGER) ? OptionalLong.of(graph().integer(value())) : OptionalLong.empty();
  }

  /** An enumeration item in lower case; a logical is {@code t}, {@code f} or {@code u}. */
  public Optional<String> item() {
    return is(ValueKind.ENUMERATION) ? Optional.of(nameOf(value())) : Optional.empty();
  }

  /** Empty for an unknown logical too. */
  public Optional<Boolean> truth() {
    return item().filter(item -> item.equals("t") || item.equals("f")).map("t"::equals);
  }

  /** A binary as zeros and ones. */
  public Optional<String> bits() {
    return is(ValueKind.BINARY) ? Optional.of(graph().bits(value())) : Optional.empty();
  }

  /** The type that a typed value names, in lower case. */
  public Optional<String> typeName() {
    return owner != null && InstanceGraph.kind(written) == ValueKind.TYPED
        ? Optional.of(nameOf(written))
        : Optional.empty();
  }

  /** The instance that a reference leads to, if that is typed. */
  public Optional<Instance> instance() {
    if (!is(ValueKind.REFERENCE)) {
      return Optional.empty();
    }
    int target = InstanceGraph.target(value());
    return population().typeOf(target) == null
        ? Optional.empty()
        : Optional.of(new Instance(population(), target));
  }

  /** An attribute of the instance that this refers to; not set if there is none such. */
  public AttributeValue get(String attribute) {
    Instance target = instance().orElse(null);
    return target != null && target.has(attribute) ? target.get(attribute) : MISSING;
  }

  /** The members of an aggregate. */
  public List<AttributeValue> members() {
    List<AttributeValue> members = new ArrayList<>();
    for (int i = 0; is(ValueKind.LIST) && i < graph().size(value()); i++) {
      members.add(new AttributeValue(owner, graph().item(value(), i)));
    }
    return members;
  }

  /** The value as the file writes it, cut short where it is long. */
  @Override
  public String toString() {
    return owner == null ? "?" : graph().text(owner.index(), written, MAX_SHOWN);
  }

  private boolean is(ValueKind kind) {
    return (owner == null ? ValueKind.UNAVAILABLE : InstanceGraph.kind(value())) == kind;
  }

  private long value() {
    long value = written;
    while (InstanceGraph.kind(value) == ValueKind.TYPED) {
      value = graph().wrapped(value);
    }
    return value;
  }

  private String nameOf(long value) {
    return graph().name(value).toLowerCase(Locale.ROOT);
  }

  private Population population() {
    return Objects.requireNonNull(owner).population();
  }

  private InstanceGraph graph() {
    return population().graph();
  }
}
