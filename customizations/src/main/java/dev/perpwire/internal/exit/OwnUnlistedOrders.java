package dev.perpwire.internal.exit;

import dev.perpwire.Order;
import dev.perpwire.PerpwireException;
import dev.perpwire.internal.call.Rank;
import dev.perpwire.internal.session.OrderIntent;
import dev.perpwire.internal.session.OwnOrders;
import dev.perpwire.internal.trading.Adapter;
import dev.perpwire.internal.trading.Failures;
import dev.perpwire.internal.trading.OrderAdapter;
import dev.perpwire.internal.trading.OrderKey;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * This client's latest orders, which may be open though no list shows them yet. Each is looked for
 * until it is listed, has ended, or can no longer appear.
 */
final class OwnUnlistedOrders {
  private final Driver driver;
  private final Adapter adapter;
  private final OrderScope scope;
  private final LookUps lookUps;
  private final OpenOrders orders;
  private final Set<OwnOrders.Unseen> known = new HashSet<>();

  /** By client id. */
  private final Map<String, OwnOrders.Unseen> awaited = new LinkedHashMap<>();

  private final List<OwnOrders.Unseen> notLookedFor = new ArrayList<>();
  private long lastChangeAt = Driver.NEVER;

  OwnUnlistedOrders(
      Driver driver, Adapter adapter, OrderScope scope, LookUps lookUps, OpenOrders orders) {
    this.driver = driver;
    this.adapter = adapter;
    this.scope = scope;
    this.lookUps = lookUps;
    this.orders = orders;
  }

  /** Adds those whose placements have ended by now. */
  void takeIn() {
    for (OwnOrders.Unseen order : adapter.session().ownOrders().expected()) {
      if (scope.has(order, adapter.listing()) && known.add(order)) {
        awaited.put(order.intent().clientOrderId(), order);
        notLookedFor.add(order);
      }
    }
  }

  boolean has(Order order) {
    return awaited.values().stream().anyMatch(it -> isIt(it, order));
  }

  void listed(Order order) {
    awaited.values().removeIf(it -> isIt(it, order));
  }

  void advance() {
    if (awaited.values().removeIf(it -> hasEnded(it) || hasLapsed(it))) {
      lastChangeAt = driver.now();
    }
    // The first reading shows nearly all of them, and for far fewer requests.
    if (orders.lists.wereAllTried()) {
      notLookedFor.forEach(this::lookFor);
      notLookedFor.clear();
    }
  }

  long lastChangeAt() {
    return lastChangeAt;
  }

  Stream<OrderIntent> awaited() {
    return awaited.values().stream().map(OwnOrders.Unseen::intent);
  }

  Stream<PerpwireException> doubts() {
    return awaited.keySet().stream()
        .map(id -> Failures.unknown("The order with client id " + id + " may yet appear", id));
  }

  private void lookFor(OwnOrders.Unseen order) {
    String clientId = order.intent().clientOrderId();
    String id = order.orderId();
    lookUps.add(
        new LookUps.LookUp(
            new OrderAdapter.Wanted(
                adapter.listing().used(order.intent().symbol()),
                id == null ? OrderKey.clientId(clientId) : OrderKey.id(id),
                OwnOrders.APPEARS_WITHIN.plus(adapter.session().resolveTimeout())),
            // Most that were accepted have simply filled, which a busy budget must not hide.
            id == null ? Rank.SEARCH : Rank.CLOSE,
            () -> awaited.containsKey(clientId),
            (found, askedAt) -> {
              orders.lookedUp(found, askedAt);
              awaited.computeIfPresent(
                  clientId,
                  (key, it) -> new OwnOrders.Unseen(it.intent(), found.id(), it.sinceNanos()));
            }));
  }

  private boolean hasEnded(OwnOrders.Unseen order) {
    return Optional.ofNullable(order.orderId())
        .flatMap(orders::find)
        .filter(it -> !it.isOpen())
        .isPresent();
  }

  private boolean hasLapsed(OwnOrders.Unseen order) {
    return driver.hasPassed(OwnOrders.APPEARS_WITHIN, driver.timeOf(order.sinceNanos()));
  }

  private static boolean isIt(OwnOrders.Unseen own, Order order) {
    return order.id().equals(own.orderId())
        || order.clientOrderId().filter(own.intent().clientOrderId()::equals).isPresent();
  }
}
