package dev.perpwire;

import dev.perpwire.internal.limit.Budget;
import dev.perpwire.internal.limit.Counters;
import dev.perpwire.internal.limit.Limit;
import dev.perpwire.internal.limit.LocalCounters;
import dev.perpwire.internal.wire.Internal;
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
 * the first of these, and plain reads leave another tenth to orders. Repeated look-ups leave them
 * half of that.
 *
 * <p>To share a budget between processes, see the artifact {@code perpwire-redis}. The {@code with}
 * methods of a shared budget throw {@link IllegalStateException}: set its limits before sharing it.
 */
public final class RateBudget {
  private final Map<Limit.Kind, List<Limit>> chosen;
  private final int closingOrders;
  private final boolean isShared;
  private final Budget state;

  private RateBudget(Map<Limit.Kind, List<Limit>> chosen, int closingOrders) {
    this(chosen, closingOrders, new LocalCounters());
  }

  private RateBudget(Map<Limit.Kind, List<Limit>> chosen, int closingOrders, Counters counters) {
    this.chosen = chosen;
    this.closingOrders = closingOrders;
    isShared = !(counters instanceof LocalCounters);
    state = new Budget(chosen, closingOrders, counters);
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
    requireUnshared();
    return new RateBudget(chosen, count);
  }

  /** Not API: for Perpwire's own use. */
  @Internal
  public RateBudget sharedThrough(Counters counters) {
    if (isShared) {
      throw new IllegalArgumentException("This budget is shared already");
    }
    return new RateBudget(chosen, closingOrders, counters);
  }

  private RateBudget with(Limit limit) {
    requireUnshared();
    Map<Limit.Kind, List<Limit>> limits = new HashMap<>(chosen);
    limits.put(limit.kind(), List.of(limit));
    return new RateBudget(Map.copyOf(limits), closingOrders);
  }

  private void requireUnshared() {
    if (isShared) {
      throw new IllegalStateException(
          "A copy of a shared budget would not be shared: set the limits first, then share it");
    }
  }

  Budget state() {
    return state;
  }
}
