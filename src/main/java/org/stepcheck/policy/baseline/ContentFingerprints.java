package org.stepcheck.policy.baseline;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.stepcheck.finding.Finding;
import org.stepcheck.part21.InstanceGraph;
import org.stepcheck.part21.Shape;
import org.stepcheck.policy.Fingerprints;
import org.stepcheck.rule.solid.body.FaultRanks;
import org.stepcheck.typing.Population;

/**
 * Identifies a finding by the values of its instance and of those that it refers to. Not
 * thread-safe.
 */
public final class ContentFingerprints implements Fingerprints {
  private static final int REFERENCES_FOLLOWED = 2;
  private static final int DEEPEST_NESTING = 8;

  private final InstanceGraph graph;
  private final List<Population> populations;
  private final Map<Long, Integer> known = new HashMap<>();

  public ContentFingerprints(InstanceGraph graph, List<Population> populations) {
    this.graph = graph;
    this.populations = populations;
  }

  @Override
  public boolean wasLeftOut(Finding finding) {
    for (Population population : populations) {
      if (FaultRanks.of(population).isAfterFifth(finding)) {
        return true;
      }
    }
    return false;
  }

  @Override
  public int of(Finding finding) {
    int instance = finding.hasInstance() ? graph.indexOf(finding.instance()) : -1;
    return instance < 0 ? BY_MESSAGE.of(finding) : ofInstance(instance, REFERENCES_FOLLOWED);
  }

  private int ofInstance(int instance, int reach) {
    long key = (long) reach << Integer.SIZE | instance;
    Integer remembered = known.get(key);
    if (remembered != null) {
      return remembered;
    }
    Shape shape = graph.shape(instance);
    int hash = shape.typeName().hashCode();
    int count = shape.broken() ? 0 : shape.parameterCount();
    for (int i = 0; i < count; i++) {
      hash = mix(hash, ofValue(graph.parameter(instance, i), reach, 0));
    }
    known.put(key, hash);
    return hash;
  }

  /** Numbers count at single precision, since exporters differ in the digits that they write. */
  private int ofValue(long value, int reach, int nesting) {
    if (nesting > DEEPEST_NESTING) {
      return 0;
    }
    return switch (InstanceGraph.kind(value)) {
      case INTEGER, REAL -> Float.hashCode((float) graph.real(value) + 0f);
      case STRING -> graph.string(value).hashCode();
      case ENUMERATION -> graph.name(value).hashCode();
      case TYPED -> ofValue(graph.wrapped(value), reach, nesting + 1);
      case REFERENCE -> reach == 0 ? 0 : ofInstance(InstanceGraph.target(value), reach - 1);
      case LIST -> ofList(value, reach, nesting);
      default -> 0;
    };
  }

  private int ofList(long list, int reach, int nesting) {
    int hash = 1;
    for (int i = 0; i < graph.size(list); i++) {
      hash = mix(hash, ofValue(graph.item(list, i), reach, nesting + 1));
    }
    return hash;
  }

  private static int mix(int hash, int next) {
    return Integer.rotateLeft((hash ^ next) * 0x9E3779B1, 13);
  }
}
