package org.stepcheck.typing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.stepcheck.finding.Finding;
import org.stepcheck.part21.Header;
import org.stepcheck.part21.InstanceGraph;
import org.stepcheck.part21.Part21File;
import org.stepcheck.part21.ValueKind;
import org.stepcheck.schema.EntityType;
import org.stepcheck.schema.Schema;
import org.stepcheck.schema.TypeSet;
import org.stepcheck.support.SharedIndexes;

/**
 * The instances of a file as typed by a schema. It also records which values are doubtful, so that
 * a reported fault causes no further findings. Thread-safe once {@link TypeChecker} returns it.
 */
public final class Population {
  /** An extent of more than one in so many instances is quicker to pick out than to sort. */
  private static final int LARGE_SHARE = 16;

  private final InstanceGraph graph;
  private final Header header;
  private final Schema schema;
  private final boolean hasLostText;

  /** For each instance, its place in the two arrays after this one. */
  private final int[] bindings;

  private final @Nullable TypeSet[] typeSets;
  private final int[][] positions;
  private final boolean[] hasDoubt;
  private final boolean[] hasHiddenUser;
  private final Set<Long> doubtfulSlots = ConcurrentHashMap.newKeySet();
  private final Set<Long> plainSlots = ConcurrentHashMap.newKeySet();
  private final Map<EntityType, int[]> extents = new ConcurrentHashMap<>();
  private final Map<TypeSet, int[]> members = new LinkedHashMap<>();
  private final List<TypeSet> brokenTypes = new ArrayList<>();
  private final BitSet foreignValueHolders = new BitSet();
  private final Set<Integer> misspellers = ConcurrentHashMap.newKeySet();
  private final SharedIndexes indexes = new SharedIndexes();
  private boolean hasUnknownTypes;
  private boolean hasAnyDoubt;
  private int uncheckedInstances;
  private @Nullable Users users;
  private List<Finding> findings = List.of();

  Population(Part21File file, Schema schema, int[] bindings, List<EntityBinding> bound) {
    this.graph = file.graph();
    this.header = file.header();
    this.schema = schema;
    this.hasLostText = file.hasLostText();
    this.bindings = bindings;
    typeSets = new TypeSet[bound.size()];
    positions = new int[bound.size()][];
    for (int i = 0; i < bound.size(); i++) {
      typeSets[i] = bound.get(i).types();
      positions[i] = bound.get(i).positions();
    }
    hasDoubt = new boolean[bindings.length];
    hasHiddenUser = new boolean[bindings.length];
  }

  public InstanceGraph graph() {
    return graph;
  }

  public Header header() {
    return header;
  }

  public Schema schema() {
    return schema;
  }

  public int size() {
    return bindings.length;
  }

  public List<Finding> findings() {
    return findings;
  }

  /** How many instances of this population could not be typed. */
  public int uncheckedInstances() {
    return uncheckedInstances;
  }

  /** Null for an instance that is broken, of an unknown entity, or of another population. */
  public @Nullable TypeSet typeOf(int instance) {
    return typeSets[bindings[instance]];
  }

  /** The type sets that occur, in the order in which they first do. */
  public List<TypeSet> typeSets() {
    return new ArrayList<>(members.keySet());
  }

  /** The instances of exactly this type set, in file order. The array must not be changed. */
  public int[] instancesOf(TypeSet types) {
    return members.getOrDefault(types, new int[0]);
  }

  /** The instances of an entity and its subtypes, in file order. The array must not be changed. */
  public int[] extent(EntityType entity) {
    int[] extent = extents.get(entity);
    if (extent == null) {
      extent = collect(entity);
      extents.put(entity, extent);
    }
    return extent;
  }

  /** The value in a slot of the instance's type set. The slot must be {@link #isReadable}. */
  public long value(int instance, int slot) {
    return graph.parameter(instance, Objects.requireNonNull(positions(instance))[slot]);
  }

  /** Whether none of the instance's values can be read. */
  public boolean isBroken(int instance) {
    return positions(instance) == null;
  }

  /**
   * Whether a value is unreadable, has a reported fault, or holds a reference that leads nowhere.
   */
  public boolean isDoubtful(int instance, int slot) {
    return hasDoubt[instance]
        && (isBroken(instance) || doubtfulSlots.contains(key(instance, slot)));
  }

  /** Whether a value has one reading. A few {@link #isDoubtful doubtful} ones have. */
  public boolean isReadable(int instance, int slot) {
    return !isDoubtful(instance, slot) || plainSlots.contains(key(instance, slot));
  }

  /** Whether a value of the instance is wrapped in a name that is nearly that of a fitting type. */
  public boolean hasMisspeltType(int instance) {
    return misspellers.contains(instance);
  }

  /** False if every instance is typed and every value can be trusted. */
  public boolean hasAnyDoubt() {
    return hasAnyDoubt || hasLostText;
  }

  /** Whether the file is cut short or garbled, so that any instance at all may be missing. */
  public boolean hasLostText() {
    return hasLostText;
  }

  /** Whether an instance that could not be typed might belong to the extent. */
  public boolean mayLackMembers(EntityType entity) {
    for (TypeSet types : brokenTypes) {
      if (types.has(entity)) {
        return true;
      }
    }
    return hasLostText || hasUnknownTypes;
  }

  /**
   * Whether a doubtful value may refer to the instance, so that its {@link #users} may be
   * incomplete.
   */
  public boolean mayLackUsers(int instance) {
    return hasLostText || hasHiddenUser[instance];
  }

  /** An index of this population, built when first asked for and then shared by all threads. */
  public <T> T index(Class<T> kind, Function<Population, T> build) {
    return indexes.get(kind, this, build);
  }

  public Users users() {
    return Objects.requireNonNull(users);
  }

  int @Nullable [] positions(int instance) {
    return positions[bindings[instance]];
  }

  void distrust(int instance, int slot, boolean readable) {
    if (readable) {
      plainSlots.add(key(instance, slot));
    }
    hasAnyDoubt = true;
    hasDoubt[instance] = true;
    doubtfulSlots.add(key(instance, slot));
    hideUses(value(instance, slot));
  }

  void markMisspeltType(int instance) {
    misspellers.add(instance);
  }

  /** Notes an instance with a value that only another edition takes. */
  synchronized void markForeign(int instance) {
    foreignValueHolders.set(instance);
  }

  synchronized BitSet foreignValueHolders() {
    return (BitSet) foreignValueHolders.clone();
  }

  /** For an instance whose values cannot be read. */
  void distrust(int instance) {
    hasAnyDoubt = true;
    hasDoubt[instance] = true;
    for (int position = graph.shape(instance).parameterCount() - 1; position >= 0; position--) {
      hideUses(graph.parameter(instance, position));
    }
  }

  /**
   * Records instances that could not be typed.
   *
   * @param likely the type set that they were meant to have, if known
   */
  void noteUntyped(int count, @Nullable TypeSet likely) {
    uncheckedInstances += count;
    if (likely == null) {
      hasUnknownTypes = true;
    } else {
      brokenTypes.add(likely);
    }
  }

  /** Instances outside any schema belong to no extent. */
  void noteUserDefined(int count) {
    uncheckedInstances += count;
  }

  void indexUsers() {
    users = new Users(this);
  }

  /** Lists the instances of each type set, given how many each binding has. */
  void group(int[] counts) {
    Map<TypeSet, Integer> totals = new LinkedHashMap<>();
    for (int binding = 0; binding < counts.length; binding++) {
      TypeSet types = typeSets[binding];
      if (types != null) {
        totals.put(types, totals.getOrDefault(types, 0) + counts[binding]);
      }
    }
    List<TypeSet> order = new ArrayList<>(totals.keySet());
    Map<TypeSet, Integer> places = new HashMap<>();
    int[][] lists = new int[order.size()][];
    for (int i = 0; i < lists.length; i++) {
      lists[i] = new int[totals.getOrDefault(order.get(i), 0)];
      members.put(order.get(i), lists[i]);
      places.put(order.get(i), i);
    }
    int[] listOf = new int[counts.length];
    for (int binding = 0; binding < counts.length; binding++) {
      TypeSet types = typeSets[binding];
      listOf[binding] = types == null ? -1 : places.getOrDefault(types, -1);
    }
    int[] filled = new int[lists.length];
    for (int instance = 0; instance < bindings.length; instance++) {
      int list = listOf[bindings[instance]];
      if (list >= 0) {
        lists[list][filled[list]++] = instance;
      }
    }
  }

  void finish(List<Finding> all) {
    findings = all;
  }

  private static long key(int instance, int slot) {
    return (long) instance << 16 | slot;
  }

  private void hideUses(long value) {
    ValueKind kind = InstanceGraph.kind(value);
    if (kind == ValueKind.REFERENCE) {
      hasHiddenUser[InstanceGraph.target(value)] = true;
    } else if (kind == ValueKind.TYPED) {
      hideUses(graph.wrapped(value));
    }
    for (int i = 0; kind == ValueKind.LIST && i < graph.size(value); i++) {
      hideUses(graph.item(value, i));
    }
  }

  private int[] collect(EntityType entity) {
    List<int[]> parts = new ArrayList<>();
    int total = 0;
    for (Map.Entry<TypeSet, int[]> group : members.entrySet()) {
      if (group.getKey().has(entity)) {
        parts.add(group.getValue());
        total += group.getValue().length;
      }
    }
    if (parts.size() == 1) {
      return parts.get(0);
    }
    int[] extent = new int[total];
    if (total > size() / LARGE_SHARE) {
      pickInFileOrder(entity, extent);
      return extent;
    }
    int filled = 0;
    for (int[] part : parts) {
      System.arraycopy(part, 0, extent, filled, part.length);
      filled += part.length;
    }
    Arrays.sort(extent);
    return extent;
  }

  private void pickInFileOrder(EntityType entity, int[] extent) {
    boolean[] wanted = new boolean[typeSets.length];
    for (int binding = 0; binding < wanted.length; binding++) {
      TypeSet types = typeSets[binding];
      wanted[binding] = types != null && types.has(entity);
    }
    for (int instance = 0, filled = 0; filled < extent.length; instance++) {
      extent[filled] = instance;
      filled += wanted[bindings[instance]] ? 1 : 0;
    }
  }
}
