package dev.perpwire.internal.exit;

import dev.perpwire.AuthenticationException;
import dev.perpwire.ClockSkewException;
import dev.perpwire.FlattenResult;
import dev.perpwire.Order;
import dev.perpwire.OrderStatus;
import dev.perpwire.OutcomeUnknownException;
import dev.perpwire.PerpwireException;
import dev.perpwire.Position;
import dev.perpwire.RateLimitException;
import dev.perpwire.RejectedException;
import dev.perpwire.UnavailableException;
import dev.perpwire.internal.Failure;
import dev.perpwire.internal.call.Rank;
import dev.perpwire.internal.trading.Adapter;
import dev.perpwire.internal.trading.ClosingOrder;
import dev.perpwire.internal.trading.Holding;
import dev.perpwire.internal.trading.OrderKey;
import dev.perpwire.internal.trading.PositionKey;
import dev.perpwire.internal.value.ProblemValue;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Closes one position, an order at a time, each sized from the latest reading. */
final class PositionCloser {
  /** How long a position may take to show what an order did. */
  private static final Duration TO_SHOW = Duration.ofSeconds(3);

  final PositionKey key;
  final Tries tries;
  private final Driver driver;
  private final Adapter adapter;
  private final PositionList list;
  private final long foundAt;

  /** By client id. Empty until the venue is known to have taken it. */
  private final Map<String, Optional<Order>> orders = new LinkedHashMap<>();

  private Holding holding;
  private long listedAt = Driver.NEVER;
  private String lastClientId = "";
  private int refusals;
  private boolean hasHadAnOrder;

  /** The last order was taken, and the position has yet to change. */
  private boolean awaitsChange;

  PositionCloser(Driver driver, Adapter adapter, PositionList list, Holding holding) {
    this.driver = driver;
    this.adapter = adapter;
    this.list = list;
    this.holding = holding;
    key = PositionKey.of(holding.position());
    tries = new Tries(driver);
    foundAt = driver.now();
  }

  Position position() {
    return holding.position();
  }

  /** Takes in the latest reading. */
  void update() {
    if (isGone()) { // If it comes back, that is a new position.
      awaitsChange = false;
      startAfresh();
    }
    PositionList.Listed listed = list.listed().get(key);
    if (listed == null || listed.at() == listedAt) {
      return;
    }
    Holding before = holding;
    holding = listed.holding();
    listedAt = listed.at();
    if (position().quantity().compareTo(before.position().quantity()) != 0) {
      awaitsChange = false;
      tries.startAfresh();
    } else if (holding.free().compareTo(before.free()) > 0 && !awaitsChange) {
      startAfresh();
    } else if (awaitsChange && listedAt > tries.endedAt() + TO_SHOW.toNanos()) {
      achievedNothing();
    }
  }

  /** Something that was in its way has gone. */
  void startAfresh() {
    refusals = 0;
    tries.startAfresh();
  }

  boolean isDue() {
    if (awaitsChange || !tries.isDue() || !list.wasTriedSince(tries.endedAt())) {
      return false;
    }
    if (!isListed()) {
      return list.isInDoubt() && !isGone();
    }
    return !awaitsRelease();
  }

  /** The cancels that free all of it are most likely on their way. */
  boolean awaitsRelease() {
    return holding.isTiedUp() && !driver.hasPassed(Tries.BRIEFLY, foundAt);
  }

  boolean hasHadAnOrder() {
    return hasHadAnOrder;
  }

  boolean expectsChange() {
    return awaitsChange && isListed();
  }

  /** So that it has tried every form of order. */
  boolean keepsFailing() {
    return tries.fruitless() >= ClosingOrder.MAX_FORMS;
  }

  void send(Runnable onTaken) {
    String id = adapter.session().placements().clientOrderId(null);
    lastClientId = id;
    orders.put(id, Optional.empty());
    tries.send(
        Rank.CLOSE,
        new ClosingOrder(adapter, holding, refusals, id)::send,
        order -> {
          seen(id, order);
          hasHadAnOrder = true;
          awaitsChange = true;
          if (order.status().isFinal()
              && order.filledQuantity().filter(it -> it.signum() == 0).isPresent()) {
            achievedNothing();
          } else {
            onTaken.run();
          }
        },
        failure -> failed(id, failure));
  }

  /** As far as the readings go, which may be wrong when they lack it. */
  boolean isListed() {
    return !list.lacks(key, Driver.NEVER);
  }

  boolean isInTheLastReading() {
    return listedAt != Driver.NEVER && !list.wasTriedSince(listedAt);
  }

  boolean isGone() {
    return !tries.isUnderWay()
        && list.lacks(key, tries.endedAt())
        && (hasFilledInFull()
            || list.provenSince(listedAt).filter(it -> !it.contains(key)).isPresent());
  }

  /** Whether the venue has said that other orders hold it, in the list or by its last refusal. */
  boolean isTiedUp() {
    return isInTheLastReading()
        && (holding.isTiedUp() || tries.failure().filter(adapter.orders()::saysTiedUp).isPresent());
  }

  /** For a reason that is the order's own, and not a halt. */
  boolean wasRefusedSince(long time) {
    return tries.endedAt() > time
        && refusals > 0
        && tries.failure().filter(it -> !(it instanceof UnavailableException)).isPresent();
  }

  boolean isItsOwn(Order order) {
    return order.clientOrderId().filter(lastClientId::equals).isPresent()
        && (tries.isUnderWay() || !driver.hasPassed(TO_SHOW, tries.endedAt()));
  }

  /** The orders that the venue took, as last seen. */
  Stream<Order> orders() {
    return orders.values().stream().flatMap(Optional::stream);
  }

  /** Those whose end is not known: all that were taken, and the last if it may have been. */
  Stream<OrderKey> unsettled() {
    Stream<OrderKey> taken =
        orders().filter(it -> !it.status().isFinal()).map(it -> OrderKey.id(it.id()));
    boolean mayHaveLanded = Optional.empty().equals(orders.get(lastClientId));
    return mayHaveLanded ? Stream.concat(taken, Stream.of(OrderKey.clientId(lastClientId))) : taken;
  }

  void lookedUp(Order order) {
    order.clientOrderId().filter(orders::containsKey).ifPresent(id -> seen(id, order));
  }

  FlattenResult.Problem problem() {
    return ProblemValue.on(
        position().symbol(),
        tries
            .failure()
            .orElseGet(
                () -> new RejectedException(Failure.of("No order has closed the position yet"))));
  }

  private void seen(String clientId, Order order) {
    orders.put(clientId, Optional.of(order));
    if (order.status().isFinal()) {
      adapter.session().ownOrders().seen(order);
    }
  }

  private void failed(String clientId, PerpwireException failure) {
    if (!(failure instanceof OutcomeUnknownException)) {
      orders.remove(clientId);
    }
    if (failure instanceof RateLimitException) {
      return;
    }
    hasHadAnOrder = true;
    boolean isAboutTheOrder =
        failure.code().isPresent()
            && failure.httpStatus().orElse(0) < 500
            && !(failure instanceof AuthenticationException
                || failure instanceof ClockSkewException);
    refusals = isAboutTheOrder ? refusals + 1 : 0;
  }

  private void achievedNothing() {
    awaitsChange = false;
    refusals++;
    tries.backOff();
  }

  /** An order for all that was listed is proof too, whatever else the list may lack. */
  private boolean hasFilledInFull() {
    return listedAt != Driver.NEVER
        && listedAt < tries.begunAt()
        && orders
            .getOrDefault(lastClientId, Optional.empty())
            .filter(it -> it.status() == OrderStatus.FILLED)
            .flatMap(Order::quantity)
            .filter(filled -> filled.compareTo(position().quantity()) >= 0)
            .isPresent();
  }
}
