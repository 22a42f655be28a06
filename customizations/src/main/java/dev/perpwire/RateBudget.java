package dev.perpwire;

import dev.perpwire.internal.limit.Budget;
import dev.perpwire.internal.limit.Limit;
import dev.perpwire.internal.limit.LocalCounters;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * How much may be sent, and how much of that is spent. Venues count per key, so give one instance
 * to all clients on a key. Thread-safe.
 *
 * <p>Calls that must wait leave in this order: cancels and the reads that they need, reduce-only
 * orders, other orders and their look-ups, other reads. A tenth of the request weight is kept for
 * the first of these, and plain reads leave another tenth to orders.
 */
public final class RateBudget {
  private final Map<Limit.Kind, List<Limit>> chosen;
  private final int closingOrders;
  private final Budget state;

  private RateBudget(Map<Limit.Kind, List<Limit>> chosen, int closingOrders) {
    this.chosen = chosen;
    this.closingOrders = closingOrders;
    state = new Budget(chosen, closingOrders, new LocalCounters());
  }

  /** A new budget of what the venue publishes, or of cautious figures where it publishes none. */
  public static RateBudget ofVenue() {
    return new RateBudget(Map.of(), 0);
  }

  /** A budget that never waits, except when the venue itself answers 429 or 418. */
  public static RateBudget unlimited() {
    Map<Limit.Kind, List<Limit>> none = new HashMap<>();
    for (Limit.Kind kind : Limit.Kind.values()) {
      none.put(kind, List.of());
    }
    return new RateBudget(Map.copyOf(none), 0);
  }

  /** A new, unspent budget like this one, but with its own limit on request weight. */
  public RateBudget withRequests(int weight, Duration window) {
    return with(new Limit(Limit.Kind.WEIGHT, weight, window));
  }

  /** A new, unspent budget like this one, but with its own limit on placed orders. */
  public RateBudget withOrders(int count, Duration window) {
    return with(new Limit(Limit.Kind.ORDERS, count, window));
  }

  /**
   * A new, unspent budget like this one, but with its own limit on public reads. It applies where
   * the venue counts those apart, which is on edgeX V2.
   */
  public RateBudget withPublicRequests(int weight, Duration window) {
    return with(new Limit(Limit.Kind.PUBLIC_WEIGHT, weight, window));
  }

  /**
   * A new, unspent budget like this one, in which the last {@code count} orders of each window are
   * kept for reduce-only orders. None are by default. A window's first order may always open.
   */
  public RateBudget withClosingReserve(int count) {
    if (count < 0) {
      throw new IllegalArgumentException("count must not be negative, but is " + count);
    }
    return new RateBudget(chosen, count);
  }

  private RateBudget with(Limit limit) {
    Map<Limit.Kind, List<Limit>> limits = new HashMap<>(chosen);
    limits.put(limit.kind(), List.of(limit));
    return new RateBudget(Map.copyOf(limits), closingOrders);
  }

  Budget state() {
    return state;
  }
}
