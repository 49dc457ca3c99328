package org.stepcheck.eval;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.stepcheck.eval.attribute.ValueDecoder;
import org.stepcheck.eval.cache.ThreadCaches;
import org.stepcheck.eval.node.AccessNodes;
import org.stepcheck.eval.shortcut.ReachabilityIndex;
import org.stepcheck.eval.statement.EditedMembers;
import org.stepcheck.eval.value.Aggregate;
import org.stepcheck.eval.value.BuiltInstance;
import org.stepcheck.eval.value.EntityValue;
import org.stepcheck.eval.value.FileInstance;
import org.stepcheck.eval.value.Indeterminate;
import org.stepcheck.eval.value.Truth;
import org.stepcheck.eval.value.Value;
import org.stepcheck.finding.CountText;
import org.stepcheck.schema.Attribute;
import org.stepcheck.schema.TypeSet;
import org.stepcheck.support.Internal;
import org.stepcheck.typing.Population;
import org.stepcheck.typing.Users;

/**
 * Evaluates rules and attributes on one thread. It holds that thread's step budget, doubt flag and
 * caches.
 */
public final class Evaluator {
  /** The deepest nesting of calls. A worker's stack holds this with room to spare. */
  private static final int MAX_DEPTH = 200_000;

  private static final int MAX_OBSERVATIONS = 16;
  private static final int MAX_UNCACHED_STEPS = 64;

  @Internal public final Evaluation evaluation;
  @Internal public final Population population;
  @Internal public final Users users;
  @Internal public final boolean shortcuts;

  /** Whether the current evaluation has read a value that is faulty or was not checked. */
  @Internal public boolean doubtful;

  /** What the current rule has learnt about its anonymous subject. */
  @Internal public final List<Observation> observations = new ArrayList<>();

  @Internal public final ThreadCaches caches = new ThreadCaches();

  @Internal public long steps;
  @Internal public int depth;

  private long limit;
  private final RepetitionDetector calls = new RepetitionDetector();
  private final IdentityHashMap<Object, Value[]> openFrames = new IdentityHashMap<>();
  private final IdentityHashMap<Object, Object> notes = new IdentityHashMap<>();

  Evaluator(Evaluation evaluation) {
    this.evaluation = evaluation;
    population = evaluation.population;
    users = population.users();
    shortcuts = evaluation.shortcuts;
    limit = evaluation.maxSteps;
  }

  public FileInstance instance(int index) {
    return new FileInstance(population, index);
  }

  /**
   * An attribute of any kind. It is empty where the value is broken or not covered, and {@code ?}
   * where it is omitted or the instance has no such attribute.
   *
   * @throws NotEvaluated if it is derived, and the evaluator gives up
   */
  public Optional<Value> attribute(int instance, Attribute attribute) {
    AccessNodes.Reader reader = (AccessNodes.Reader) notes.get(attribute);
    if (reader == null) {
      reader =
          new AccessNodes.Reader(evaluation.program, attribute.name(), attribute.owner(), true);
      notes.put(attribute, reader);
    }
    begin(0);
    Value value = reader.read(this, instance(instance));
    return doubtful ? Optional.empty() : Optional.of(value);
  }

  /** The value that the file has in a slot, or null where it is doubtful. */
  public @Nullable Value slot(int instance, TypeSet types, int slot) {
    doubtful = false;
    Value value = stored(instance(instance), types, slot);
    return doubtful ? null : value;
  }

  /** Starts a new evaluation, with {@code extraSteps} added to the usual budget. */
  @Internal
  public void begin(long extraSteps) {
    doubtful = false;
    depth = 0;
    steps = 0;
    long allowed = evaluation.maxSteps + extraSteps;
    limit = allowed < 0 ? Long.MAX_VALUE : allowed;
    if (!openFrames.isEmpty()) {
      openFrames.clear();
    }
  }

  /** Records what has been learnt of an instance through {@link FileInstance#peekIndex}. */
  @Internal
  public void observe(FileInstance subject, Observation observation) {
    if (observations.size() < MAX_OBSERVATIONS) {
      observations.add(observation);
    } else {
      subject.identify();
    }
  }

  /**
   * Whether one of the values is the anonymous subject, so that caches must be bypassed: using it
   * as a key would identify it. In a long evaluation caching saves more, so the subject is then
   * identified and the answer is false.
   */
  @Internal
  public boolean hidesAny(Value[] values, int count) {
    for (int i = 0; i < count; i++) {
      if (values[i] instanceof FileInstance instance && instance.isAnonymous()) {
        if (steps < MAX_UNCACHED_STEPS) {
          return true;
        }
        instance.identify();
      }
    }
    return false;
  }

  Verdict verdict(Truth truth) {
    return doubtful ? Verdict.SKIPPED : truth == Truth.FALSE ? Verdict.VIOLATED : Verdict.HOLDS;
  }

  @Internal
  public void spend(long count) {
    steps += count;
    if (steps > limit || steps < 0) {
      throw new NotEvaluated(
          NotEvaluated.Cause.STEP_LIMIT,
          "it took more than " + CountText.grouped(evaluation.maxSteps) + " steps");
    }
  }

  /** Counts a call; the caller lowers {@link #depth} again. */
  void enter(Routine routine, Value[] frame, int arity) {
    spend(1);
    if (++depth >= RepetitionDetector.FIRST_ROUND) {
      watchDeepCall(routine, frame, arity);
    }
  }

  private void watchDeepCall(Routine routine, Value[] frame, int arity) {
    if (calls.repeats(depth, routine, frame, arity) && routine.isPure()) {
      throw new NotEvaluated(
          NotEvaluated.Cause.CYCLE, "it follows references that run in a circle");
    }
    if (depth > MAX_DEPTH) {
      throw new NotEvaluated(
          NotEvaluated.Cause.DEPTH_LIMIT,
          "its calls nest more than " + CountText.grouped(MAX_DEPTH) + " deep");
    }
  }

  @Internal
  public @Nullable TypeSet typesOf(EntityValue entity) {
    TypeSet types = entity.types();
    if (types == null) {
      doubtful = true;
    }
    return types;
  }

  @Internal
  public Value stored(EntityValue entity, TypeSet types, int slot) {
    return stored(entity, slot, evaluation.program.decoders(types)[slot]);
  }

  @Internal
  public Value stored(EntityValue entity, int slot, ValueDecoder decoder) {
    if (!(entity instanceof FileInstance instance)) {
      Value supplied = ((BuiltInstance) entity).supplied(slot);
      return supplied == null ? Indeterminate.NONE : supplied;
    }
    if (population.isDoubtful(instance.index(), slot)) {
      doubtful = true;
      return Indeterminate.NONE;
    }
    Value value = decoder.decode(evaluation, population.value(instance.index(), slot));
    return value instanceof Aggregate aggregate && aggregate.size() > ThreadCaches.LARGE
        ? caches.kept(decoder, instance.index(), value)
        : value;
  }

  /**
   * State that belongs to this thread, keyed by its owner. Nodes keep it here because all threads
   * and files share them.
   */
  @Internal
  public Map<Object, Object> notes() {
    return notes;
  }

  @Internal
  public ReachabilityIndex ancestry(ReachabilityIndex.Links links) {
    Object known = notes.get(links);
    if (known == null) {
      known = evaluation.reachability(links);
      notes.put(links, known);
    }
    return (ReachabilityIndex) known;
  }

  /**
   * Makes a frame visible to nested algorithms, or hides it if null. Returns the frame that was
   * visible before.
   */
  Value @Nullable [] openFrame(Object owner, Value @Nullable [] frame) {
    return frame == null ? openFrames.remove(owner) : openFrames.put(owner, frame);
  }

  @Internal
  public Value[] frameOf(Object owner) {
    Value[] frame = openFrames.get(owner);
    if (frame == null) {
      throw NotEvaluated.faulty("it reads a variable of " + owner + " from outside it");
    }
    return frame;
  }

  /** Whether the values in a frame are all that a loop can change. */
  @Internal
  public boolean isSelfContained(Value[] frame) {
    for (Value value : frame) {
      if (EditedMembers.isExclusive(value)) {
        return false;
      }
    }
    return openFrames.isEmpty();
  }
}
