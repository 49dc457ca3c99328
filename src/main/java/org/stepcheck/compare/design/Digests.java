package org.stepcheck.compare.design;

import java.util.List;
import java.util.concurrent.atomic.AtomicLongArray;
import org.stepcheck.geometry.Transform;
import org.stepcheck.geometry.Vector;
import org.stepcheck.model.view.EntityView;
import org.stepcheck.part21.InstanceGraph;
import org.stepcheck.part21.Shape;
import org.stepcheck.part21.ValueKind;
import org.stepcheck.support.Hashes;
import org.stepcheck.typing.Population;

/**
 * A hash of each instance with all that it refers to (a Merkle hash). Instances with equal digests
 * are written alike, whatever their #ids, the order of a shell's faces, or the last digits of their
 * numbers. Unequal digests say nothing: only geometry can tell then. Thread-safe.
 */
public final class Digests {
  /** The digest of what leads to a broken or missing instance. It is equal to nothing. */
  public static final long BROKEN = -1;

  /** Too little to show at the least tolerance, even in metres or at the end of a long arm. */
  private static final double STEP = 1e-10;

  /** Only a cycle of references goes deeper. */
  private static final int DEEPEST = 200_000;

  /** The entities whose lists are sets. */
  private static final List<String> UNORDERED =
      List.of("connected_face_set", "face", "geometric_set", "representation", "brep_with_voids");

  private final InstanceGraph graph;
  private final boolean readsText;
  private final long[] keywords;
  private final boolean[] unordered;
  private final AtomicLongArray known;

  /**
   * Prepares the digests of one file.
   *
   * @param readsText whether strings count. They are names, and no part of geometry
   */
  Digests(InstanceGraph graph, List<Population> populations, boolean readsText) {
    this.graph = graph;
    this.readsText = readsText;
    known = new AtomicLongArray(graph.size());
    keywords = new long[graph.shapes().size()];
    unordered = new boolean[keywords.length];
    for (int shape = 0; shape < keywords.length; shape++) {
      keywords[shape] = Hashes.of(graph.shapes().get(shape).typeName());
    }
    for (Population population : populations) {
      for (String entity : UNORDERED) {
        for (int instance : new EntityView(population, entity).instances()) {
          unordered[graph.shapeNumber(instance)] = true;
        }
      }
    }
  }

  /** Equal for maps that take no point of a large model to visibly different places. */
  public static long of(Transform transform) {
    long hash = 0;
    for (Vector axis : List.of(transform.x(), transform.y(), transform.z())) {
      hash = Hashes.mix(hash, of(axis, STEP));
    }
    return Hashes.mix(hash, of(transform.origin(), 1000 * STEP));
  }

  public static long of(Vector point, double step) {
    return Hashes.of(point.x(), point.y(), point.z(), step);
  }

  public long of(int instance) {
    return instance(instance, 0);
  }

  /** Of all instances of the file, in any order. */
  long ofAll() {
    long sum = 0;
    for (int instance = 0; instance < graph.size(); instance++) {
      if (of(instance) == BROKEN) {
        return BROKEN;
      }
      sum += of(instance);
    }
    return sum;
  }

  private long instance(int instance, int depth) {
    long hash = known.getOpaque(instance);
    if (hash == 0) {
      Shape shape = graph.shape(instance);
      int number = graph.shapeNumber(instance);
      hash = shape.broken() || depth > DEEPEST ? BROKEN : keywords[number];
      for (int i = 0, count = shape.parameterCount(); i < count && hash != BROKEN; i++) {
        long value = value(graph.parameter(instance, i), unordered[number], depth + 1);
        hash = value == BROKEN ? BROKEN : Hashes.mix(hash, value);
      }
      known.setOpaque(instance, hash);
    }
    return hash;
  }

  private long value(long value, boolean isSet, int depth) {
    ValueKind kind = InstanceGraph.kind(value);
    return switch (kind) {
      case REFERENCE -> instance(InstanceGraph.target(value), depth);
      case REAL, INTEGER -> Hashes.of(graph.real(value), STEP);
      case LIST -> list(value, isSet, depth);
      case STRING -> readsText ? Hashes.of(graph.string(value)) : 0;
      case BINARY -> Hashes.of(graph.bits(value));
      case ENUMERATION, CONSTANT -> graph.name(value).hashCode();
      case TYPED -> {
        long inner = value(graph.wrapped(value), false, depth);
        yield inner == BROKEN ? BROKEN : Hashes.mix(graph.name(value).hashCode(), inner);
      }
      case UNSET, DERIVED -> kind.ordinal() + 1L;
      case UNAVAILABLE -> BROKEN;
    };
  }

  private long list(long list, boolean isSet, int depth) {
    long hash = 0;
    for (int i = 0, size = graph.size(list); i < size; i++) {
      long member = value(graph.item(list, i), false, depth);
      if (member == BROKEN) {
        return BROKEN;
      }
      hash = isSet ? hash + Hashes.mix(0, member) : Hashes.mix(hash, member);
    }
    return hash;
  }
}
