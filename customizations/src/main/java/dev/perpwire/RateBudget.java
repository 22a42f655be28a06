package dev.perpwire;

import dev.perpwire.internal.limit.Budget;
import dev.perpwire.internal.limit.Limit;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * How much may be sent, and how much of that is spent. Venues count per key, so give one instance
 * to all clients on a key. Thread-safe.
 */
public final class RateBudget {
  private final Map<Limit.Kind, List<Limit>> chosen;
  private final Budget state;

  private RateBudget(Map<Limit.Kind, List<Limit>> chosen) {
    this.chosen = chosen;
    state = new Budget(chosen);
  }

  /** A new budget of what the venue publishes, or of cautious figures where it publishes none. */
  public static RateBudget ofVenue() {
    return new RateBudget(Map.of());
  }

  /** A budget that never waits, except when the venue itself answers 429 or 418. */
  public static RateBudget unlimited() {
    return new RateBudget(Map.of(Limit.Kind.WEIGHT, List.of(), Limit.Kind.ORDERS, List.of()));
  }

  /** A new, unspent budget like this one, but with its own limit on request weight. */
  public RateBudget withRequests(int weight, Duration window) {
    return with(new Limit(Limit.Kind.WEIGHT, weight, window));
  }

  /** A new, unspent budget like this one, but with its own limit on placed orders. */
  public RateBudget withOrders(int count, Duration window) {
    return with(new Limit(Limit.Kind.ORDERS, count, window));
  }

  private RateBudget with(Limit limit) {
    Map<Limit.Kind, List<Limit>> limits = new HashMap<>(chosen);
    limits.put(limit.kind(), List.of(limit));
    return new RateBudget(Map.copyOf(limits));
  }

  Budget state() {
    return state;
  }
}
