package org.stepcheck.eval;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.stepcheck.eval.attribute.ValueDecoder;
import org.stepcheck.eval.proof.AttributeSummaries;
import org.stepcheck.eval.shortcut.ReachabilityIndex;
import org.stepcheck.eval.value.Aggregate;
import org.stepcheck.eval.value.Indeterminate;
import org.stepcheck.eval.value.InstanceMembers;
import org.stepcheck.eval.value.Value;
import org.stepcheck.part21.InstanceGraph;
import org.stepcheck.schema.Constant;
import org.stepcheck.schema.EntityType;
import org.stepcheck.support.Internal;
import org.stepcheck.typing.Population;

/** A program applied to one population: what the threads that evaluate its rules share. */
@Internal
public final class Evaluation {
  public static final long DEFAULT_MAX_STEPS = 50_000_000;

  public final Program program;
  public final Population population;
  public final InstanceGraph graph;
  final boolean shortcuts;
  final long maxSteps;

  private final Map<EntityType, Aggregate> extents = new ConcurrentHashMap<>();
  private final Map<Object, ReachabilityIndex> reachabilityIndexes = new HashMap<>();
  private final AttributeSummaries summaries;
  private final @Nullable String[] lowerNames;
  private final @Nullable ValueDecoder[] typedDecoders;

  /**
   * Sets up an evaluation.
   *
   * @param shortcuts whether results may be remembered, looked up in indexes or computed natively
   * @param maxSteps the most calls and loop rounds that one rule may take on one instance
   */
  public Evaluation(Program program, Population population, boolean shortcuts, long maxSteps) {
    this.program = program;
    this.population = population;
    this.graph = population.graph();
    this.shortcuts = shortcuts;
    this.maxSteps = maxSteps;
    lowerNames = new String[graph.symbols().size()];
    typedDecoders = new ValueDecoder[lowerNames.length];
    summaries = new AttributeSummaries(this);
  }

  /** An evaluator for use by one thread at a time. */
  public Evaluator newEvaluator() {
    return new Evaluator(this);
  }

  /** Whether to try to prove a rule before it is evaluated. */
  boolean triesProofs() {
    return shortcuts && population.size() >= program.provesFrom;
  }

  public AttributeSummaries summaries() {
    return summaries;
  }

  public Aggregate extent(EntityType entity) {
    Aggregate extent = extents.get(entity);
    if (extent == null) {
      int[] instances = population.extent(entity);
      extent =
          Aggregate.of(
              Aggregate.Kind.SET, new InstanceMembers(population, instances, instances.length));
      Aggregate earlier = extents.putIfAbsent(entity, extent);
      return earlier != null ? earlier : extent;
    }
    return extent;
  }

  synchronized ReachabilityIndex reachability(ReachabilityIndex.Links links) {
    ReachabilityIndex index = reachabilityIndexes.get(links);
    if (index == null) {
      index = new ReachabilityIndex(population, links);
      reachabilityIndexes.put(links, index);
    }
    return index;
  }

  public String lowerName(long value) {
    int symbol = graph.symbol(value);
    String name = lowerNames[symbol];
    if (name == null) {
      name = graph.name(value).toLowerCase(Locale.ROOT);
      lowerNames[symbol] = name;
    }
    return name;
  }

  public ValueDecoder decoderOf(long typed) {
    int symbol = graph.symbol(typed);
    ValueDecoder decoder = typedDecoders[symbol];
    if (decoder == null) {
      decoder = new ValueDecoder(program.schema().definedType(lowerName(typed)));
      typedDecoders[symbol] = decoder;
    }
    return decoder;
  }

  /** The value of a constant that the file names. */
  public Value constant(String name) {
    return program.schema().scope().lookup(name) instanceof Constant constant
        ? program.routine(constant).callWith(newEvaluator(), Indeterminate.NONE)
        : Indeterminate.NONE;
  }
}
