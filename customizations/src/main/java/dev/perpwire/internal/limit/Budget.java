package dev.perpwire.internal.limit;

import dev.perpwire.internal.http.ServerClock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** One key's limits, counters and queue, which all clients on that key share. Thread-safe. */
public final class Budget {
  /** A longer round trip was spent in a queue, or on connecting. */
  private static final long LONGEST_LAG_MILLIS = 500;

  final Counters counters;
  final RequestQueue queue;
  final int closingOrders;

  private final Set<Limit.Kind> chosenKinds;
  private final Map<Limit.Kind, List<Limit>> limits = new EnumMap<>(Limit.Kind.class);
  private final Set<Limit.Kind> provisional = EnumSet.noneOf(Limit.Kind.class);
  private volatile @Nullable Long venueMillisAtNanoZero;
  private volatile List<Limit> inForce = List.of();

  /** The limits that the user chose replace the venue's of the same kind. */
  public Budget(Map<Limit.Kind, List<Limit>> chosen, int closingOrders, Counters counters) {
    this.counters = counters;
    this.closingOrders = closingOrders;
    queue = new RequestQueue(counters);
    counters.onNews(queue::liftHolds);
    chosenKinds = chosen.keySet();
    limits.putAll(chosen);
  }

  /** Whether it needs the limits that the venue publishes. */
  public boolean followsVenue() {
    return !(chosenKinds.contains(Limit.Kind.WEIGHT) && chosenKinds.contains(Limit.Kind.ORDERS));
  }

  /** The time in which the tightest limit on requests grants a weight of one. */
  public synchronized Duration timePerWeight() {
    return limits.values().stream()
        .flatMap(List::stream)
        .filter(limit -> limit.kind() != Limit.Kind.ORDERS)
        .map(limit -> limit.window().dividedBy(limit.amount()))
        .max(Comparator.naturalOrder())
        .orElse(Duration.ZERO);
  }

  public Standing standing(ServerClock clock, long nanos) {
    return counters.standing(now(clock, nanos));
  }

  public int requestsWaiting() {
    return queue.size();
  }

  /** Sets the limits to go by until the venue has published its own. */
  public void seed(List<Limit> cautious) {
    take(cautious, /* replace= */ false);
  }

  /** Takes over the venue's limits. What has been spent stays spent. */
  public void adopt(List<Limit> published) {
    take(published, /* replace= */ true);
  }

  private void take(List<Limit> offered, boolean replace) {
    synchronized (this) {
      List<Limit> all = new ArrayList<>();
      for (Limit.Kind kind : Limit.Kind.values()) {
        List<Limit> ofKind = offered.stream().filter(limit -> limit.kind() == kind).toList();
        boolean isOpen = replace ? !chosenKinds.contains(kind) : !limits.containsKey(kind);
        if (isOpen && !ofKind.isEmpty()) {
          limits.put(kind, ofKind);
          provisional.add(kind);
        }
        all.addAll(limits.getOrDefault(kind, List.of()));
      }
      if (replace) {
        provisional.clear(); // Where the venue publishes none, the cautious figure stays.
      }
      inForce = List.copyOf(all);
      counters.setTerms(new Terms(inForce, Set.copyOf(provisional), closingOrders));
    }
    queue.liftHolds();
  }

  /**
   * How much longer a request that has just ended must count as under way. Our idea of the venue's
   * time lags, so close to a window's end the venue may have counted it in the next one already.
   */
  Duration untilCountedForCertain(Moment now, ServerClock clock) {
    long mayLag = Math.min(clock.mayLagMillis(), LONGEST_LAG_MILLIS);
    long longest = 0;
    for (Limit limit : inForce) {
      long length = limit.window().toMillis();
      long left = length - Math.floorMod(now.venueMillis(), length);
      longest = left <= mayLag ? Math.max(longest, left) : longest;
    }
    return Duration.ofMillis(longest);
  }

  /** A client that has yet to ask the time must not turn the windows of those that have. */
  Moment now(ServerClock clock, long nanos) {
    long monotonicMillis = TimeUnit.NANOSECONDS.toMillis(nanos);
    Long origin = venueMillisAtNanoZero;
    if (origin != null && !clock.isMeasured()) {
      return new Moment(nanos, origin + monotonicMillis, true);
    }
    boolean isMeasured = clock.isMeasured();
    long venueMillis = clock.millis();
    if (isMeasured) {
      venueMillisAtNanoZero = venueMillis - monotonicMillis;
    }
    return new Moment(nanos, venueMillis, isMeasured);
  }
}
