package org.stepcheck.eval.proof;

import java.util.BitSet;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.stepcheck.eval.Evaluation;
import org.stepcheck.eval.attribute.ValueDecoder;
import org.stepcheck.part21.InstanceGraph;
import org.stepcheck.part21.ValueKind;
import org.stepcheck.schema.TypeSet;
import org.stepcheck.typing.Population;

/**
 * The values that each attribute has over all instances of one type set. Each is gathered when it
 * is first asked for, so all of them together take at most one pass over the file. Thread-safe.
 */
public final class AttributeSummaries {
  private static final int BATCH = 256;

  private final Evaluation evaluation;
  private final Population population;
  private final InstanceGraph graph;

  /** By type set and slot. Empty where a value is doubtful, or of a kind that is not summed up. */
  private final Map<Long, Optional<PossibleValues>> known = new ConcurrentHashMap<>();

  public AttributeSummaries(Evaluation evaluation) {
    this.evaluation = evaluation;
    population = evaluation.population;
    graph = evaluation.graph;
  }

  /** Throws {@link NoProof} if there is no summary. */
  PossibleValues of(TypeSet types, int slot) {
    long key = (long) types.id() << 16 | slot;
    Optional<PossibleValues> summary = known.get(key);
    if (summary == null) {
      try {
        summary = Optional.of(new Scan(types, slot).run());
      } catch (NoProof e) {
        summary = Optional.empty();
      }
      known.put(key, summary);
    }
    NoProof.unless(summary.isPresent());
    return summary.get();
  }

  private final class Scan {
    private final int[] instances;
    private final int slot;
    private final ValueDecoder decoder;
    private final PossibleValues all = new PossibleValues();

    // Most values are like those just before them, and need not be added again.
    private final boolean[] seenItems = new boolean[graph.symbols().size()];
    private final BitSet seenTypes = new BitSet();
    private final BitSet seenMemberTypes = new BitSet();
    private @Nullable String lastString;

    Scan(TypeSet types, int slot) {
      this.slot = slot;
      instances = population.instancesOf(types);
      decoder = evaluation.program.decoders(types)[slot];
    }

    PossibleValues run() {
      for (int first = 0; first < instances.length; first += BATCH) {
        int end = Math.min(instances.length, first + BATCH);
        graph.prefetch(instances, first, end);
        for (int i = first; i < end; i++) {
          add(instances[i]);
        }
      }
      return all;
    }

    private void add(int instance) {
      NoProof.unless(!population.isDoubtful(instance, slot));
      long value = population.value(instance, slot);
      ValueKind kind = InstanceGraph.kind(value);
      if (kind == ValueKind.REFERENCE) {
        addTarget(value, all, seenTypes);
      } else if (kind == ValueKind.LIST) {
        addList(value);
      } else if (kind == ValueKind.TYPED || kind == ValueKind.CONSTANT) {
        addUnread(value, all);
      } else if (!all.anySimple && isNew(value, kind)) {
        all.add(decoder.decode(evaluation, value));
      }
    }

    private boolean isNew(long value, ValueKind kind) {
      boolean seen = false;
      if (kind == ValueKind.STRING) {
        String text = graph.string(value);
        seen = text.equals(lastString);
        lastString = text;
      } else if (kind == ValueKind.ENUMERATION) {
        seen = seenItems[graph.symbol(value)];
        seenItems[graph.symbol(value)] = true;
      }
      return !seen;
    }

    private void addList(long list) {
      NoProof.unless(!decoder.givesArrays());
      int size = graph.size(list);
      PossibleValues members = all.addAggregates(size, size);
      if (graph.holdsOnlyNumbers(list)) {
        members.anySimple = true;
        return;
      }
      for (int i = 0; i < size; i++) {
        long item = graph.item(list, i);
        if (InstanceGraph.isReference(item)) {
          addTarget(item, members, seenMemberTypes);
        } else {
          addUnread(item, members);
        }
      }
    }

    private void addTarget(long reference, PossibleValues place, BitSet seen) {
      TypeSet types = population.typeOf(InstanceGraph.target(reference));
      if (types == null) {
        throw new NoProof();
      }
      if (!seen.get(types.id())) {
        seen.set(types.id());
        place.types.add(types);
      }
    }

    private void addUnread(long value, PossibleValues place) {
      ValueKind kind = InstanceGraph.kind(value);
      if (kind == ValueKind.TYPED) {
        addUnread(graph.wrapped(value), place);
      } else {
        NoProof.unless(
            kind != ValueKind.LIST && kind != ValueKind.REFERENCE && kind != ValueKind.CONSTANT);
        place.anySimple = true;
      }
    }
  }
}
