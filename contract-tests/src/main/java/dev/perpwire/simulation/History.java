package dev.perpwire.simulation;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** The values that something has had at the venue, and when each last stood. */
final class History {
  private static final long STANDS = Long.MAX_VALUE;

  private final Map<Object, Long> stoodUntil = new HashMap<>();
  private Object current = "nothing yet";

  void set(Object value, long now) {
    stoodUntil.put(current, now);
    stoodUntil.put(value, STANDS);
    current = value;
  }

  /** Empty if the value stands now, or never did. */
  Optional<Long> outdatedAt(Object value) {
    return Optional.ofNullable(stoodUntil.get(value)).filter(time -> time != STANDS);
  }

  boolean hasHad(Object value) {
    return stoodUntil.containsKey(value);
  }
}
