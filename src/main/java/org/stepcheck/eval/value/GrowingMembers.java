package org.stepcheck.eval.value;

import java.util.HashMap;
import java.util.Map;

/**
 * Members that share a growing buffer, so that {@code s := s + x} in a loop takes linear time. Each
 * object sees a prefix of the buffer. Only the longest may append in place, and only on the thread
 * that made the buffer; any other append copies.
 */
final class GrowingMembers extends Members {
  private final Buffer buffer;
  private final Value[] items;

  private static final class Buffer {
    final Thread owner = Thread.currentThread();
    final Map<Value, Integer> firstPositions = new HashMap<>();
    int used;
    int hashed;

    /** The hashed members, without repeats. */
    Value[] distinct = new Value[0];
  }

  private GrowingMembers(Buffer buffer, Value[] items) {
    super(buffer.used);
    this.buffer = buffer;
    this.items = items;
  }

  static Members copyOf(Members members) {
    Value[] items = new Value[members.size() + 4];
    for (int i = 0; i < members.size(); i++) {
      items[i] = members.get(i);
    }
    Buffer buffer = new Buffer();
    buffer.used = members.size();
    return new GrowingMembers(buffer, items);
  }

  @Override
  public Value get(int position) {
    return items[position];
  }

  @Override
  public Members append(Value value) {
    int size = size();
    if (buffer.owner != Thread.currentThread() || buffer.used != size) {
      return super.append(value);
    }
    Value[] room = size < items.length ? items : ArrayMembers.copy(items, size * 2);
    room[buffer.used++] = value;
    return new GrowingMembers(buffer, room);
  }

  @Override
  public boolean contains(Value value) {
    if (size() <= SCAN_LIMIT || buffer.owner != Thread.currentThread()) {
      return super.contains(value);
    }
    hashAll();
    Integer position = buffer.firstPositions.get(value);
    return position != null && position < size();
  }

  /** A loop that looks for repeats after each new member stays linear too. */
  @Override
  Members withoutRepeats() {
    if (size() <= SCAN_LIMIT || buffer.owner != Thread.currentThread() || buffer.hashed > size()) {
      return super.withoutRepeats();
    }
    hashAll();
    int count = buffer.firstPositions.size();
    return count == size() ? this : new ArrayMembers(buffer.distinct, count);
  }

  private void hashAll() {
    for (; buffer.hashed < size(); buffer.hashed++) {
      Value member = items[buffer.hashed];
      int count = buffer.firstPositions.size();
      if (buffer.firstPositions.putIfAbsent(member, buffer.hashed) == null) {
        if (count == buffer.distinct.length) {
          buffer.distinct = ArrayMembers.copy(buffer.distinct, count * 2 + SCAN_LIMIT);
        }
        buffer.distinct[count] = member;
      }
    }
  }
}
