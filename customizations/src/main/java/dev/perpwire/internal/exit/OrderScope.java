package dev.perpwire.internal.exit;

import static java.util.stream.Collectors.toCollection;

import dev.perpwire.Instrument;
import dev.perpwire.Order;
import dev.perpwire.internal.session.OrderIntent;
import dev.perpwire.internal.session.OwnOrders;
import dev.perpwire.internal.trading.Listing;
import dev.perpwire.internal.trading.OrderAdapter;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The orders that a cancel of many is about. */
final class OrderScope {
  private final @Nullable Instrument contract;

  /** Null for every order. It grows by those that its stops become. */
  private final @Nullable Set<String> ids;

  /** The protective stops that it leaves out, if it does. */
  private final @Nullable Predicate<Order> isLeftOut;

  private OrderScope(
      @Nullable Instrument contract,
      @Nullable Set<String> ids,
      @Nullable Predicate<Order> isLeftOut) {
    this.isLeftOut = isLeftOut;
    this.contract = contract;
    this.ids = ids;
  }

  /** A null contract is every contract. */
  static OrderScope on(@Nullable Instrument contract) {
    return new OrderScope(contract, null, null);
  }

  static OrderScope allButProtectiveStops(OrderAdapter venue) {
    return new OrderScope(null, null, order -> StopsInTheWay.isProtective(order, venue));
  }

  static OrderScope named(List<Order> orders) {
    return new OrderScope(
        null, orders.stream().map(Order::id).collect(toCollection(HashSet::new)), null);
  }

  @Nullable Instrument contract() {
    return contract;
  }

  boolean isNamed() {
    return ids != null;
  }

  /** What the venue's own cancel-all must leave alone. */
  Spared spared() {
    return isLeftOut == null ? Spared.NOTHING : new Spared.Stops(isLeftOut);
  }

  void add(String orderId) {
    if (ids != null) {
      ids.add(orderId);
    }
  }

  boolean has(Order listed) {
    return ids == null ? isLeftOut == null || !isLeftOut.test(listed) : ids.contains(listed.id());
  }

  boolean has(OrderIntent placement, Listing<?> listing) {
    return ids == null
        && (isLeftOut == null || placement.effect() != OrderIntent.Effect.PROTECTS)
        && (contract == null || listing.idOf(placement.symbol()).equals(contract.id()));
  }

  boolean has(OwnOrders.Unseen order, Listing<?> listing) {
    return has(order.intent(), listing) || (ids != null && ids.contains(order.orderId()));
  }
}
