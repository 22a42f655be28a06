package dev.perpwire.internal.account;

import static java.util.stream.Collectors.toSet;

import dev.perpwire.AccountListener;
import dev.perpwire.Balance;
import dev.perpwire.Fill;
import dev.perpwire.Order;
import dev.perpwire.Position;
import dev.perpwire.internal.platform.MonotonicClock;
import dev.perpwire.internal.trading.AccountAdapter;
import dev.perpwire.internal.trading.AccountPart;
import dev.perpwire.internal.trading.AccountPush;
import dev.perpwire.internal.trading.ReportedFill;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * What is known of the account. It takes in reports from every source, tells the listener what is
 * new in them, and asks for the readings that they call for. Any thread may read it.
 */
final class AccountView {
  /** With this many fills that no list has settled, further ones are left for the list to show. */
  private static final int MAX_UNSETTLED_FILLS = 100_000;

  /** The pause after a list that a push contradicts, until the list is old enough to decide. */
  private static final Duration ASK_AGAIN = AccountAdapter.LIST_LAG.dividedBy(2);

  /**
   * When a list was asked for, by our clock and by the venue's, which may be a little further on.
   */
  record Asked(long at, long millis, long clockLagMillis) {}

  private final FillQueue waiting = new FillQueue();

  /** The symbols that have traded since the positions were read, and when we learnt of it. */
  private final Map<String, Long> tradedAt = new HashMap<>();

  private final MonotonicClock timer;
  private final LongSupplier venueMillis;
  private final ReadSchedule schedule;
  private final Consumer<Consumer<AccountListener>> events;
  private final FillLedger ledger;
  private final FillDelivery delivery;
  private final OrderTracker orders;
  private final Holdings holdings;
  private final long startMillis;
  private boolean skipsFillsAtStart;

  /**
   * Makes an empty one.
   *
   * @param from null to deliver only the fills after the start
   * @param events queues a call of the listener
   */
  AccountView(
      ResumeToken.Owner owner,
      @Nullable ResumeToken from,
      long startMillis,
      MonotonicClock timer,
      LongSupplier venueMillis,
      ReadSchedule schedule,
      Consumer<Consumer<AccountListener>> events) {
    this.startMillis = startMillis;
    this.timer = timer;
    this.venueMillis = venueMillis;
    this.schedule = schedule;
    this.events = events;
    skipsFillsAtStart = from == null;
    ledger =
        new FillLedger(
            from != null ? from : new ResumeToken(owner, startMillis, startMillis, List.of()));
    delivery = new FillDelivery(this, ledger);
    orders = new OrderTracker(Math.max(startMillis, ledger.settled()), timer, venueMillis);
    holdings = new Holdings(events);
  }

  synchronized List<Order> openOrders() {
    return orders.open();
  }

  synchronized List<Position> positions() {
    return holdings.positions();
  }

  synchronized List<Balance> balances() {
    return holdings.balances();
  }

  synchronized String token() {
    return ledger.token().text();
  }

  /** From now on no fill is handed over, so the token is final. */
  void close() {
    delivery.close();
  }

  synchronized void pushed(AccountPush push) {
    long now = timer.nanoTime();
    if (ledger.size() < MAX_UNSETTLED_FILLS) {
      push.fills().forEach(fill -> admit(fill, now, /* needsPosition= */ true));
    }
    push.orders().forEach(it -> unlisted(it.order(), /* pushed= */ true));
    if (!push.positions().isEmpty()) {
      confirm(AccountPart.POSITIONS, holdings.pushed(push.positions(), push.stamp(), now));
      push.positions().forEach(position -> waiting.positionPushed(position.symbol(), now));
    }
    for (Balance balance : push.balances()) {
      confirm(AccountPart.BALANCES, holdings.pushed(balance, push.stamp(), now));
    }
    if (!push.fills().isEmpty()) {
      // Only the list lets the token drop an id.
      schedule.within(schedule.slowPollInterval(), AccountPart.FILLS);
      schedule.within(schedule.slowPollInterval(), AccountPart.POSITIONS);
    }
    push.toRead().forEach(schedule::now);
  }

  synchronized void forgetVersions() {
    holdings.forgetVersions();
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
            order -> events.accept(listener -> listener.onOrder(order)),
            () -> schedule.within(schedule.slowPollInterval(), AccountPart.ORDERS));
  }

  synchronized boolean anyOrderBehindItsFills() {
    return orders.anyBehindItsFills();
  }

  synchronized List<OrderTracker.Reference> ordersBehindTheirFills(int most) {
    return orders.behindTheirFills(most);
  }

  synchronized void lookedUp(String orderId) {
    orders.lookedUp(orderId);
  }

  /** The list is taken to have shown every fill before this time. */
  synchronized long fillsSettledBefore() {
    return ledger.settled();
  }

  /** A fill that is listed very late is still told from the others back to this time. */
  synchronized long fillsRememberedSince() {
    return ledger.horizon();
  }

  synchronized boolean knows(ReportedFill report) {
    return ledger.knows(report.fill().id());
  }

  /** Whether an order has reported more than its fills add up to. */
  synchronized boolean awaitsFills() {
    return orders.awaitsFills();
  }

  /**
   * Takes in a page of fills, and tells whether any was new.
   *
   * @param arePushed whether a socket brings their positions
   */
  synchronized boolean listedFills(List<ReportedFill> page, boolean arePushed) {
    long now = timer.nanoTime();
    boolean hasNews = false;
    for (ReportedFill report : page) {
      if (skipsFillsAtStart && report.millis() == startMillis && ledger.skip(report)) {
        orders.count(report);
      }
      FillNews news = admit(report, now, /* needsPosition= */ !arePushed);
      hasNews |= news != FillNews.NONE;
      if (news == FillNews.UNANNOUNCED || (news == FillNews.ANNOUNCED && !arePushed)) {
        schedule.now(AccountPart.POSITIONS);
        schedule.now(AccountPart.BALANCES);
      }
    }
    return hasNews;
  }

  /** A reading has shown all fills from this time back to the settled ones. */
  synchronized void fillsListed(long newestMillis) {
    skipsFillsAtStart = false;
    orders.giveUpOverdueFills();
    if (newestMillis > ledger.settled()) {
      // The clock keeps a fill with a wild time from settling those that are still to come.
      long limit =
          Math.min(venueMillis.getAsLong(), orders.oldestAwaitedMillis().orElse(Long.MAX_VALUE));
      ledger.listedUpTo(Math.min(newestMillis, limit));
    }
    askAgainForAwaitedFills();
  }

  synchronized void askAgainForAwaitedFills() {
    // Waiting as long again as so far doubles the pause with each reading.
    Duration least = schedule.pollInterval().dividedBy(10);
    orders
        .shortestWait()
        .ifPresent(waited -> schedule.within(waited.plus(least), AccountPart.FILLS));
  }

  Asked asking(long clockLagMillis) {
    return new Asked(timer.nanoTime(), venueMillis.getAsLong(), clockLagMillis);
  }

  /** Whether the list lacks a position that is held, or all on a contract that has traded. */
  synchronized boolean expectsMoreThan(List<Position> list) {
    return holdings.hasOthersThan(list)
        || !list.stream().map(Position::symbol).collect(toSet()).containsAll(tradedAt.keySet());
  }

  synchronized boolean holdsAllOf(List<Position> list) {
    return holdings.hasAllOf(list);
  }

  synchronized void listedPositions(List<Position> list, Asked asked) {
    if (!holdings.listedPositions(list, asked, venueMillis.getAsLong() + asked.clockLagMillis())) {
      schedule.within(ASK_AGAIN, AccountPart.POSITIONS);
    }
    waiting.positionsListed(asked.at());
    tradedAt.values().removeIf(time -> time < asked.at() - AccountAdapter.LIST_LAG.toNanos());
  }

  synchronized void listedBalances(List<Balance> list, Asked asked) {
    if (!holdings.listedBalances(list, asked, venueMillis.getAsLong() + asked.clockLagMillis())) {
      schedule.within(ASK_AGAIN, AccountPart.BALANCES);
    }
  }

  /** Passes on the fills that can go, and tells when to try again. */
  synchronized long releaseFills(long now, boolean olderMayCome) {
    for (ReportedFill report : waiting.takeDue(now, olderMayCome)) {
      Fill fill = report.fill();
      events.accept(listener -> delivery.fill(listener, fill));
    }
    return waiting.deadline();
  }

  /** When the fill came that has waited longest. */
  synchronized long fillsWaitingSince() {
    return waiting.waitingSince();
  }

  private enum FillNews {
    NONE,
    /** Its order had reported it. */
    ANNOUNCED,
    UNANNOUNCED
  }

  private FillNews admit(ReportedFill report, long now, boolean needsPosition) {
    Fill fill = report.fill();
    return switch (ledger.admit(report)) {
      case NONE -> {
        waiting.update(report);
        yield FillNews.NONE;
      }
      case FILL -> {
        boolean isAnnounced = orders.count(report);
        // If its order's push was missed, so was its position's.
        waiting.add(report, now, needsPosition || !isAnnounced);
        tradedAt.put(fill.symbol(), now);
        yield isAnnounced ? FillNews.ANNOUNCED : FillNews.UNANNOUNCED;
      }
      case REVERSAL -> {
        if (waiting.remove(fill.id())) { // The listener never had it, so has nothing to undo.
          ledger.delivered(fill.id());
          ledger.reversalDelivered(fill.id());
        } else {
          events.accept(listener -> delivery.reversal(listener, fill));
        }
        yield FillNews.UNANNOUNCED;
      }
    };
  }

  /** A push lacks the valuations, so even one that was plainly the newest is followed by a list. */
  private void confirm(AccountPart part, boolean wasClear) {
    schedule.within(wasClear ? schedule.slowPollInterval() : Duration.ZERO, part);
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
    moved.ifPresent(order -> events.accept(listener -> listener.onOrder(order)));
    if (moved.isPresent() && orders.awaitsFillsOf(report.id())) {
      schedule.now(AccountPart.FILLS);
    }
    return moved;
  }
}
