package dev.perpwire.internal.account;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * When each position or balance was last pushed. Nothing in one says how new it is, so this decides
 * between a push and a reading. Not thread-safe.
 */
final class PushTimes<K> {
  private record Mark(long nanos, @Nullable Long version) {}

  private final Map<K, Mark> marks = new HashMap<>();

  /** Notes a push, unless one of a later version has overtaken it. */
  boolean accept(K key, @Nullable Long version, long nanos) {
    Mark last = marks.get(key);
    if (last != null && last.version() != null && version != null && version < last.version()) {
      return false;
    }
    marks.put(key, new Mark(nanos, version));
    return true;
  }

  boolean pushedSince(K key, long nanos) {
    Mark last = marks.get(key);
    return last != null && last.nanos() - nanos >= 0;
  }

  void clear() {
    marks.clear();
  }
}
