package org.stepcheck.part21;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** What a graph holds, as text that does not depend on how the file spelt it. */
final class Meaning {
  private Meaning() {}

  static List<String> of(InstanceGraph graph) {
    List<String> instances = new ArrayList<>();
    for (int instance = 0; instance < graph.size(); instance++) {
      instances.add(ofInstance(graph, instance));
    }
    return instances;
  }

  static String ofInstance(InstanceGraph graph, int instance) {
    StringBuilder text = new StringBuilder("#" + graph.id(instance) + "=");
    Shape shape = graph.shape(instance);
    if (shape.broken()) {
      return text + "broken";
    }
    int position = 0;
    for (int part = 0; part < shape.keywords().size(); part++) {
      StringJoiner values = new StringJoiner(",", "(", ")");
      for (int i = 0; i < shape.counts().get(part); i++) {
        values.add(ofValue(graph, graph.parameter(instance, position++)));
      }
      text.append(shape.keywords().get(part)).append(values);
    }
    return text.toString();
  }

  static String ofValue(InstanceGraph graph, long value) {
    return switch (InstanceGraph.kind(value)) {
      case UNSET -> "$";
      case DERIVED -> "*";
      case INTEGER -> Long.toString(graph.integer(value));
      case REAL -> Double.toString(graph.real(value));
      case STRING -> "<" + graph.string(value) + ">";
      case BINARY -> "%" + graph.bits(value);
      case ENUMERATION -> "." + graph.name(value) + ".";
      case REFERENCE -> "#" + graph.id(InstanceGraph.target(value));
      case LIST -> ofList(graph, value);
      case TYPED -> graph.name(value) + "(" + ofValue(graph, graph.wrapped(value)) + ")";
      case CONSTANT -> "constant " + graph.name(value);
      case UNAVAILABLE -> "?";
    };
  }

  private static String ofList(InstanceGraph graph, long list) {
    StringJoiner items = new StringJoiner(",", "(", ")");
    for (int i = 0; i < graph.size(list); i++) {
      items.add(ofValue(graph, graph.item(list, i)));
    }
    return items.toString();
  }
}
