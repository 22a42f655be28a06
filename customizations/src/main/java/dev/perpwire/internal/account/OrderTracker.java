package dev.perpwire.internal.account;

import static dev.perpwire.internal.trading.Reported.optional;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.Objects.requireNonNullElseGet;

import dev.perpwire.Order;
import dev.perpwire.OrderStatus;
import dev.perpwire.internal.platform.MonotonicClock;
import dev.perpwire.internal.session.OwnOrders;
import dev.perpwire.internal.trading.Reported;
import dev.perpwire.internal.trading.ReportedFill;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.SequencedMap;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.event.Level;

/**
 * The open orders, the last few that ended, and how each one's total compares with its fills. The
 * comparison only says what to read next; no fill is made from it. Not thread-safe.
 */
final class OrderTracker {
  static final int MAX_ENDED = 10_000;

  private static final Logger LOG = LoggerFactory.getLogger(OrderTracker.class);
  private static final long PATIENCE_NANOS = Duration.ofMinutes(2).toNanos();

  /** An order to look up, and its contract's id or symbol. */
  record Reference(String contract, String id) {}

  /** Fills up to a total that an order has reported, which have yet to be seen. */
  private record Awaited(BigDecimal total, long millis, long sinceNanos) {}

  private static final class Entry {
    /** Null while only its fills have been seen. */
    @Nullable Order order;

    BigDecimal seenInFills = BigDecimal.ZERO;

    /** What it traded before the view began, or without a fill ever showing. */
    BigDecimal excused = BigDecimal.ZERO;

    @Nullable Long missingSinceNanos;

    BigDecimal total() {
      return order == null ? BigDecimal.ZERO : OrderProgress.filled(order);
    }

    boolean accountsFor(BigDecimal total) {
      return seenInFills.add(excused).compareTo(total) >= 0;
    }
  }

  private final Map<String, Entry> open = new LinkedHashMap<>();
  private final SequencedMap<String, Entry> ended = new LinkedHashMap<>();
  private final Map<String, Awaited> awaited = new HashMap<>();
  private final Map<String, Reference> behindTheirFills = new LinkedHashMap<>();
  private final Instant start;
  private final MonotonicClock timer;
  private final LongSupplier venueMillis;
  private Instant forgottenBefore = Instant.MIN;
  private boolean warned;

  OrderTracker(long startMillis, MonotonicClock timer, LongSupplier venueMillis) {
    start = Instant.ofEpochMilli(startMillis);
    this.timer = timer;
    this.venueMillis = venueMillis;
  }

  List<Order> open() {
    return open.values().stream().map(entry -> requireNonNull(entry.order)).toList();
  }

  boolean isOpen(String id) {
    return open.containsKey(id);
  }

  /** Whether the order could be one that has ended and been forgotten. */
  boolean mayBeForgotten(Order report) {
    return find(report.id()) == null
        && report.createdAt().filter(time -> time.isBefore(forgottenBefore)).isPresent();
  }

  /** Takes in a report, and gives the order if that has moved it forwards. */
  Optional<Order> update(Order report, boolean pushed) {
    String id = report.id();
    Entry entry = requireNonNullElseGet(find(id), Entry::new);
    Order before = entry.order;
    Order after = before == null ? report : OrderProgress.merge(before, report, pushed);
    if (before == null && report.createdAt().filter(start::isAfter).isPresent()) {
      entry.excused = OrderProgress.filled(report).subtract(entry.seenInFills).max(BigDecimal.ZERO);
    }
    entry.order = after;
    entry.missingSinceNanos = null;
    if (OrderProgress.hasEnded(after)) {
      open.remove(id);
      keep(id, entry);
    } else {
      ended.remove(id);
      open.put(id, entry);
    }
    if (entry.total().compareTo(entry.seenInFills) >= 0) {
      behindTheirFills.remove(id);
    }
    compare(id, entry);
    return Optional.of(after).filter(it -> before == null || OrderProgress.hasMoved(before, it));
  }

  /** Counts a new fill, and tells whether its order's total had announced it. */
  boolean count(ReportedFill report) {
    String id = report.fill().orderId().orElse(null);
    if (id == null || report.millis() < start.toEpochMilli()) {
      return false;
    }
    Entry entry = find(id);
    if (entry == null) {
      entry = new Entry();
      keep(id, entry);
    }
    entry.seenInFills = entry.seenInFills.add(report.fill().quantity());
    compare(id, entry);
    boolean announced = entry.total().compareTo(entry.seenInFills) >= 0;
    if (!announced) {
      behindTheirFills.put(id, new Reference(report.fill().symbol(), id));
    }
    return announced;
  }

  /** Some of the orders of which more fills are known than their state shows. */
  List<Reference> behindTheirFills(int most) {
    return behindTheirFills.values().stream().limit(most).toList();
  }

  boolean anyBehindItsFills() {
    return !behindTheirFills.isEmpty();
  }

  void lookedUp(String id) {
    behindTheirFills.remove(id);
  }

  /** Notes an open order that the venue cannot find. Gives it, and drops it, once that lasts. */
  Optional<Order> missing(String id) {
    Entry entry = open.get(id);
    if (entry == null) {
      return Optional.empty();
    }
    long since = requireNonNullElse(entry.missingSinceNanos, timer.nanoTime());
    entry.missingSinceNanos = since;
    if (timer.nanoTime() - since < OwnOrders.APPEARS_WITHIN.toNanos()) {
      return Optional.empty();
    }
    open.remove(id);
    awaited.remove(id);
    behindTheirFills.remove(id);
    return Optional.of(Reported.withStatus(requireNonNull(entry.order), OrderStatus.UNKNOWN));
  }

  boolean awaitsFillsOf(String id) {
    return awaited.containsKey(id);
  }

  boolean awaitsFills() {
    return !awaited.isEmpty();
  }

  /** About the time of the oldest fill that is awaited. */
  OptionalLong oldestAwaitedMillis() {
    return awaited.values().stream().mapToLong(Awaited::millis).min();
  }

  /** How long the newest fill that is awaited has been so. */
  Optional<Duration> shortestWait() {
    long now = timer.nanoTime();
    return awaited.values().stream()
        .map(it -> Duration.ofNanos(now - it.sinceNanos()))
        .min(Duration::compareTo);
  }

  /** Stops waiting for fills that the list has failed to show for too long. */
  void giveUpOverdueFills() {
    for (Map.Entry<String, Awaited> wait : List.copyOf(awaited.entrySet())) {
      if (timer.nanoTime() - wait.getValue().sinceNanos() >= PATIENCE_NANOS) {
        Entry entry = requireNonNull(find(wait.getKey()));
        entry.excused = wait.getValue().total().subtract(entry.seenInFills);
        LOG.atLevel(warned ? Level.DEBUG : Level.WARN)
            .log("Order {} reports a quantity for which the venue lists no fill", wait.getKey());
        warned = true;
        compare(wait.getKey(), entry);
      }
    }
  }

  private void compare(String id, Entry entry) {
    Awaited wait = awaited.get(id);
    if (wait != null && entry.accountsFor(wait.total())) {
      awaited.remove(id);
    }
    if (!entry.accountsFor(entry.total()) && !awaited.containsKey(id)) {
      Optional<Instant> changed = requireNonNull(entry.order).updatedAt();
      long millis = changed.map(Instant::toEpochMilli).orElseGet(venueMillis::getAsLong);
      awaited.put(id, new Awaited(entry.total(), millis, timer.nanoTime()));
    }
  }

  private @Nullable Entry find(String id) {
    Entry entry = open.get(id);
    return entry != null ? entry : ended.get(id);
  }

  private void keep(String id, Entry entry) {
    ended.put(id, entry);
    if (ended.size() > MAX_ENDED) {
      String oldest = ended.firstEntry().getKey();
      optional(requireNonNull(ended.remove(oldest)).order)
          .flatMap(Order::createdAt)
          .filter(forgottenBefore::isBefore)
          .ifPresent(time -> forgottenBefore = time);
      awaited.remove(oldest);
      behindTheirFills.remove(oldest);
    }
  }
}
