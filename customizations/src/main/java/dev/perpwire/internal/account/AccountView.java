package dev.perpwire.internal.account;

import dev.perpwire.Balance;
import dev.perpwire.Fill;
import dev.perpwire.Order;
import dev.perpwire.Position;
import dev.perpwire.internal.platform.MonotonicClock;
import dev.perpwire.internal.trading.AccountPart;
import dev.perpwire.internal.trading.AccountPush;
import dev.perpwire.internal.trading.ReportedFill;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.LongSupplier;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * What is known of the account. It takes in reports from every source, tells the listener what is
 * new in them, and asks for the readings that they call for. Thread-safe.
 */
final class AccountView {
  /** With this many fills that no list has settled, further ones are left for the list to show. */
  private static final int MAX_UNSETTLED_FILLS = 100_000;

  private static final Comparator<ReportedFill> OLDEST_FIRST =
      Comparator.comparingLong(ReportedFill::millis)
          .thenComparingInt(it -> it.fill().id().length())
          .thenComparing(it -> it.fill().id());

  // A new fill waits here until the view has its position, and then for its turn.
  private final List<ReportedFill> unpositioned = new ArrayList<>();
  private final List<ReportedFill> positioned = new ArrayList<>();
  private final MonotonicClock timer;
  private final LongSupplier venueMillis;
  private final ReadSchedule schedule;
  private final EventQueue events;
  private final FillLedger ledger;
  private final OrderTracker orders;
  private final Holdings holdings;
  private final long startMillis;
  private boolean skipsFillsAtStart;
  private boolean closed;

  /**
   * Makes an empty one.
   *
   * @param from null to deliver only the fills after the start
   */
  AccountView(
      ResumeToken.Owner owner,
      @Nullable ResumeToken from,
      long startMillis,
      MonotonicClock timer,
      LongSupplier venueMillis,
      ReadSchedule schedule,
      EventQueue events) {
    this.startMillis = startMillis;
    this.timer = timer;
    this.venueMillis = venueMillis;
    this.schedule = schedule;
    this.events = events;
    skipsFillsAtStart = from == null;
    ledger =
        new FillLedger(
            from != null ? from : new ResumeToken(owner, startMillis, startMillis, List.of()));
    orders = new OrderTracker(Math.max(startMillis, ledger.settled()), timer, venueMillis);
    holdings = new Holdings(events);
  }

  synchronized List<Order> openOrders() {
    return orders.open();
  }

  synchronized List<Position> positions() {
    return holdings.positions();
  }

  synchronized boolean holdsOthersThan(List<Position> list) {
    return holdings.hasOthersThan(list);
  }

  synchronized List<Balance> balances() {
    return holdings.balances();
  }

  synchronized String token() {
    return ledger.token().text();
  }

  /** From now on no fill is handed over, so the token is final. */
  synchronized void close() {
    closed = true;
  }

  /** While {@code loading}, fills wait for the older ones that the load will bring. */
  synchronized void pushed(AccountPush push, boolean loading) {
    long now = timer.nanoTime();
    if (ledger.size() < MAX_UNSETTLED_FILLS) {
      push.fills().forEach(this::admit);
    }
    push.orders().forEach(it -> unlisted(it.order(), /* pushed= */ true));
    for (Position position : push.positions()) {
      holdings.pushed(position, push.version(), now);
      positioned(it -> it.fill().symbol().equals(position.symbol()));
      // Pushes can overtake each other, and they lack the valuations.
      schedule.within(schedule.slowPollInterval(), AccountPart.POSITIONS);
    }
    for (Balance balance : push.balances()) {
      holdings.pushed(balance, push.version(), now);
      schedule.within(schedule.slowPollInterval(), AccountPart.BALANCES);
    }
    if (!push.fills().isEmpty()) {
      // Only the list lets the token drop an id.
      schedule.within(schedule.slowPollInterval(), AccountPart.FILLS);
    }
    if (!unpositioned.isEmpty()) {
      schedule.within(schedule.pollInterval().dividedBy(4), AccountPart.POSITIONS);
    }
    push.toRead().forEach(schedule::now);
    if (!loading) {
      releaseFills();
    }
  }

  /** Takes in the answer to one of this client's calls. Gives the order if that was news. */
  synchronized Optional<Order> replied(Order order) {
    return unlisted(order, /* pushed= */ false);
  }

  /** Takes in an order that a reading has just shown. Gives the order if that was news. */
  synchronized Optional<Order> listed(Order order) {
    return update(order, /* pushed= */ false);
  }

  synchronized boolean isOpen(String orderId) {
    return orders.isOpen(orderId);
  }

  /** The venue neither lists nor finds an order that is held to be open. */
  synchronized void missing(String orderId) {
    orders
        .missing(orderId)
        .ifPresentOrElse(
            order -> events.post(listener -> listener.onOrder(order)),
            () -> schedule.within(schedule.slowPollInterval(), AccountPart.ORDERS));
  }

  synchronized List<OrderTracker.Reference> takeBehindTheirFills(int most) {
    List<OrderTracker.Reference> taken = orders.takeBehindTheirFills(most);
    if (orders.anyBehindItsFills()) {
      schedule.within(schedule.pollInterval(), AccountPart.ORDERS);
    }
    return taken;
  }

  synchronized void lookUpAgain(OrderTracker.Reference order) {
    orders.lookUpAgain(order);
  }

  /** Where a reading of fills must begin. A deep one also finds those that came very late. */
  synchronized long fillsWantedSince(boolean deep) {
    return deep ? ledger.horizon() : ledger.settled();
  }

  /** What a list of fills has brought. */
  enum FillNews {
    NONE,
    /** Their orders had reported them. */
    ANNOUNCED,
    UNANNOUNCED
  }

  synchronized FillNews listedFills(List<ReportedFill> list) {
    FillNews news = FillNews.NONE;
    for (ReportedFill report : list) {
      if (skipsFillsAtStart && report.millis() == startMillis) {
        ledger.skip(report);
        orders.count(report);
      }
      FillNews one = admit(report);
      news = one.compareTo(news) > 0 ? one : news;
    }
    skipsFillsAtStart = false;
    orders.giveUpOverdueFills();
    // The clock keeps a fill with a wild time from settling those that are still to come.
    long limit =
        Math.min(venueMillis.getAsLong(), orders.oldestAwaitedMillis().orElse(Long.MAX_VALUE));
    list.stream()
        .mapToLong(ReportedFill::millis)
        .max()
        .ifPresent(newest -> ledger.listedUpTo(Math.min(newest, limit)));
    // Waiting as long again as so far doubles the pause with each reading.
    Duration least = schedule.pollInterval().dividedBy(10);
    orders
        .shortestWait()
        .ifPresent(waited -> schedule.within(waited.plus(least), AccountPart.FILLS));
    return news;
  }

  /** Takes in a list that was asked for at {@code askedNanos}. */
  synchronized void listedPositions(List<Position> list, long askedNanos) {
    if (!holdings.listedPositions(list, asOf(askedNanos))) {
      schedule.within(schedule.slowPollInterval(), AccountPart.POSITIONS);
    }
  }

  synchronized void listedBalances(List<Balance> list, long askedNanos) {
    if (!holdings.listedBalances(list, asOf(askedNanos))) {
      schedule.within(schedule.slowPollInterval(), AccountPart.BALANCES);
    }
  }

  synchronized void forgetPushes() {
    holdings.forgetPushes();
  }

  /**
   * The REST reading under way refreshes the positions, so these fills need not wait for a push.
   */
  synchronized void markFillsDeliverable() {
    positioned(any -> true);
  }

  synchronized void releaseFills() {
    positioned.sort(OLDEST_FIRST);
    for (ReportedFill report : positioned) {
      Fill fill = report.fill();
      events.post(listener ->
          handOver(() -> ledger.delivered(fill.id()))
              .ifPresent(token -> listener.onFill(fill, token)));
    }
    positioned.clear();
  }

  private FillNews admit(ReportedFill report) {
    Fill fill = report.fill();
    FillLedger.News news = ledger.admit(report);
    if (news == FillLedger.News.FILL) {
      unpositioned.add(report);
      return orders.count(report) ? FillNews.ANNOUNCED : FillNews.UNANNOUNCED;
    }
    if (news == FillLedger.News.REVERSAL) {
      markFillsDeliverable(); // The fill itself may be among them, and must come first.
      releaseFills();
      events.post(listener ->
          handOver(() -> ledger.reversalDelivered(fill.id()))
              .ifPresent(token -> listener.onFillReversed(fill, token)));
      return FillNews.UNANNOUNCED;
    }
    return FillNews.NONE;
  }

  /** A fill enters the token only as the listener gets it. */
  private synchronized Optional<String> handOver(Runnable record) {
    if (closed) {
      return Optional.empty();
    }
    record.run();
    return Optional.of(token());
  }

  /** Unlike a list, a push or a reply can be of any age. */
  private Optional<Order> unlisted(Order report, boolean pushed) {
    if (orders.mayBeForgotten(report)) {
      schedule.now(AccountPart.ORDERS);
      return Optional.empty();
    }
    return update(report, pushed);
  }

  private Optional<Order> update(Order report, boolean pushed) {
    Optional<Order> moved = orders.update(report, pushed);
    moved.ifPresent(order -> events.post(listener -> listener.onOrder(order)));
    if (moved.isPresent() && orders.awaitsFillsOf(report.id())) {
      schedule.now(AccountPart.FILLS);
    }
    return moved;
  }

  private void positioned(Predicate<ReportedFill> which) {
    unpositioned.stream().filter(which).forEach(positioned::add);
    unpositioned.removeIf(which);
  }

  /** REST may be served from a copy that trails the pushes a little. */
  private long asOf(long askedNanos) {
    return askedNanos - schedule.pollInterval().toNanos();
  }
}
