package org.stepcheck.info.read;

import java.util.List;
import org.stepcheck.model.AttributeValue;
import org.stepcheck.model.Instance;

/** Reads attributes that a schema of the user's own may lack. */
public final class OptionalAttributes {
  private OptionalAttributes() {}

  /** The instances that a chain of attributes leads to, each once. */
  public static List<Instance> along(Instance start, List<String> attributes) {
    List<Instance> reached = List.of(start);
    for (String attribute : attributes) {
      reached = reached.stream().flatMap(at -> targets(at, attribute).stream()).distinct().toList();
    }
    return reached;
  }

  public static String text(Instance instance, String attribute) {
    return instance.has(attribute) ? instance.get(attribute).text().orElse("").strip() : "";
  }

  /** The instances that an attribute refers to: one, or the members of an aggregate. */
  public static List<Instance> targets(Instance instance, String attribute) {
    if (!instance.has(attribute)) {
      return List.of();
    }
    AttributeValue value = instance.get(attribute);
    List<AttributeValue> values = value.instance().isPresent() ? List.of(value) : value.members();
    return values.stream().flatMap(member -> member.instance().stream()).toList();
  }
}
