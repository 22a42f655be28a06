package dev.perpwire.internal.exit;

import dev.perpwire.FlattenResult;
import dev.perpwire.Order;
import dev.perpwire.OrderRequest;
import dev.perpwire.OrderStatus;
import dev.perpwire.OrderType;
import dev.perpwire.Position;
import dev.perpwire.RejectedException;
import dev.perpwire.Side;
import dev.perpwire.internal.Failure;
import dev.perpwire.internal.call.Rank;
import dev.perpwire.internal.trading.Adapter;
import dev.perpwire.internal.trading.ClosingOrder;
import dev.perpwire.internal.trading.OrderAdapter;
import dev.perpwire.internal.trading.OrderPlacer;
import dev.perpwire.internal.trading.PositionKey;
import dev.perpwire.internal.value.Contracts;
import dev.perpwire.internal.value.ProblemValue;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Takes away a protective stop that keeps its own position from being closed, and puts it back if
 * the position then stays.
 */
final class StopsInTheWay {
  /** A refusal may also be due to an order that was just cancelled, or that is not listed yet. */
  private static final Duration UNTIL_CERTAIN = Duration.ofSeconds(2);

  private static final Duration BARE_AT_MOST = Duration.ofSeconds(3);

  /** Enough to take a stop away, try, and put it back. */
  private static final Duration TIME_NEEDED = Duration.ofSeconds(5);

  private static final Duration UNTIL_ANOTHER_TRY = Duration.ofSeconds(30);

  /** What is known of one position. */
  private static final class Case {
    long tiedUpSince = Driver.NOT_YET;

    /** A refusal before the lists showed that may be due to an order that has filled since. */
    long onlyStopsSince = Driver.NOT_YET;

    /** The first refusal after that. An order that it was due to may not have been listed then. */
    long refusedAgainAt = Driver.NOT_YET;

    long nextRemovalAt;
  }

  private final class Removal {
    final OpenOrder stop;
    final PositionCloser closer;
    final Tries puttingBack = new Tries(driver);
    BigDecimal held;
    long stuckSince = driver.now();
    boolean hasFreed;
    boolean isBack;

    Removal(OpenOrder stop, PositionCloser closer) {
      this.stop = stop;
      this.closer = closer;
      held = closer.position().quantity();
    }

    boolean isBare() {
      return !isBack
          && stop.wasTried()
          && !stop.isOpen()
          && !stop.hasEndedOtherwise()
          && !closer.isGone();
    }

    boolean hasFailed() {
      return driver.hasPassed(BARE_AT_MOST, stuckSince);
    }
  }

  private final Driver driver;
  private final Adapter adapter;
  private final OpenOrders orders;
  private final Runnable onPutBack;
  private final Map<PositionKey, Case> cases = new HashMap<>();
  private final Map<String, Removal> removals = new LinkedHashMap<>();

  StopsInTheWay(Driver driver, Adapter adapter, OpenOrders orders, Runnable onPutBack) {
    this.driver = driver;
    this.adapter = adapter;
    this.orders = orders;
    this.onPutBack = onPutBack;
  }

  /** One that has fired, and rests on the book under the same id, is an order like any other. */
  boolean isProtective(Order order) {
    return isProtective(order, adapter.orders());
  }

  static boolean isProtective(Order order, OrderAdapter venue) {
    boolean rests =
        order.status() == OrderStatus.OPEN || order.status() == OrderStatus.PARTIALLY_FILLED;
    return order.triggerPrice().isPresent()
        && PositionKey.onlyReduces(order)
        && (!rests || venue.firesAsNewOrder(order));
  }

  void advance(Collection<PositionCloser> closers) {
    closers.forEach(this::consider);
    removals.values().forEach(this::follow);
  }

  boolean isToGo(Order stop) {
    Removal removal = removals.get(stop.id());
    return removal != null && !removal.hasFailed();
  }

  boolean isWriting() {
    return removals.values().stream().anyMatch(it -> it.puttingBack.isUnderWay());
  }

  Stream<FlattenResult.Problem> problems() {
    return removals.values().stream().filter(Removal::isBare).map(StopsInTheWay::bare);
  }

  private void consider(PositionCloser closer) {
    Case known = cases.computeIfAbsent(closer.key, key -> new Case());
    List<OpenOrder> claims = closer.isTiedUp() ? claimsOn(closer) : List.of();
    if (!closer.isTiedUp() || !claims.stream().map(OpenOrder::order).allMatch(this::isProtective)) {
      known.tiedUpSince = Driver.NOT_YET;
      known.onlyStopsSince = Driver.NOT_YET;
      known.refusedAgainAt = Driver.NOT_YET;
      return;
    }
    known.tiedUpSince = Math.min(known.tiedUpSince, driver.now());
    if (orders.lists.wholeSince() >= known.tiedUpSince) {
      known.onlyStopsSince = Math.min(known.onlyStopsSince, driver.now());
    }
    if (!closer.wasRefusedSince(known.onlyStopsSince)) {
      orders.readAfter(known.tiedUpSince);
      return;
    }
    known.refusedAgainAt = Math.min(known.refusedAgainAt, driver.now());
    long certainAt = known.refusedAgainAt + UNTIL_CERTAIN.toNanos();
    if (driver.hasCome(certainAt)) {
      orders.readAfter(certainAt);
    }
    if (!claims.isEmpty()
        && orders.lists.wholeSince() > certainAt
        && driver.hasCome(known.nextRemovalAt)
        && driver.timeLeft().compareTo(TIME_NEEDED) >= 0) {
      known.nextRemovalAt = driver.now() + UNTIL_ANOTHER_TRY.toNanos();
      claims.forEach(stop -> removals.put(stop.order().id(), new Removal(stop, closer)));
    }
  }

  private List<OpenOrder> claimsOn(PositionCloser closer) {
    return orders.open().stream().filter(it -> closer.key.isReducedBy(it.order())).toList();
  }

  private void follow(Removal removal) {
    if (!removal.isBare()) {
      return;
    }
    PositionCloser closer = removal.closer;
    if (!removal.hasFreed) {
      removal.hasFreed = true;
      closer.startAfresh();
    }
    if (closer.position().quantity().compareTo(removal.held) < 0) {
      removal.held = closer.position().quantity();
      removal.stuckSince = driver.now();
    }
    // One whose reply was lost shows in the list.
    Optional<BigDecimal> trigger = removal.stop.order().triggerPrice();
    removal.isBack =
        removal.puttingBack.hasEndedOnce()
            && claimsOn(closer).stream().anyMatch(it -> it.order().triggerPrice().equals(trigger));
    if (!removal.isBack && removal.hasFailed() && removal.puttingBack.isDue()) {
      removal.puttingBack.send(
          Rank.CLOSE,
          context -> new OrderPlacer(adapter).place(context, again(removal), () -> {}),
          placed -> {
            removal.isBack = true;
            noteWrite();
          },
          failure -> noteWrite());
    }
  }

  private void noteWrite() {
    orders.readAfter(driver.now());
    onPutBack.run();
  }

  private static OrderRequest again(Removal removal) {
    Order stop = removal.stop.order();
    Position position = removal.closer.position();
    Side side = ClosingOrder.sideThatCloses(position);
    BigDecimal quantity = stop.quantity().orElse(position.quantity()).min(position.quantity());
    OrderRequest.Builder request =
        stop.price()
            .map(price -> OrderRequest.limit(Contracts.idOf(stop), side, quantity, price))
            .orElseGet(() -> OrderRequest.market(Contracts.idOf(stop), side, quantity));
    BigDecimal trigger = stop.triggerPrice().orElseThrow();
    boolean takesProfit =
        stop.type() == OrderType.TAKE_PROFIT_LIMIT || stop.type() == OrderType.TAKE_PROFIT_MARKET;
    return (takesProfit ? request.takeProfitAt(trigger) : request.stopAt(trigger))
        .reduceOnly(true)
        .build();
  }

  private static FlattenResult.Problem bare(Removal removal) {
    String summary =
        "The position has no stop: order %s was cancelled as it stood in the way, and is not back"
            .formatted(removal.stop.order().id());
    Failure failure =
        removal
            .puttingBack
            .failure()
            .map(cause -> Failure.wrapping(summary + ". " + cause.getMessage(), cause))
            .orElse(Failure.of(summary));
    return ProblemValue.on(removal.stop.order().symbol(), new RejectedException(failure));
  }
}
