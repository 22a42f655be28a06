package dev.perpwire.internal.trading;

import dev.perpwire.Instrument;
import dev.perpwire.Order;
import dev.perpwire.OrderClosedException;
import dev.perpwire.OrderNotFoundException;
import dev.perpwire.PerpwireException;
import dev.perpwire.internal.call.CallContext;
import dev.perpwire.internal.call.Futures;
import dev.perpwire.internal.call.Polling;
import dev.perpwire.internal.call.Rank;
import dev.perpwire.internal.session.OwnOrders;
import dev.perpwire.internal.value.Contracts;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;

/**
 * Cancels one order. One of this client's own that the venue does not show yet is waited for, and a
 * stop that has fired is followed to its order.
 */
public final class OrderCanceler {
  private final Adapter adapter;
  private final OrderAdapter orders;
  private final OwnOrders own;

  public OrderCanceler(Adapter adapter) {
    this.adapter = adapter;
    orders = adapter.orders();
    own = adapter.session().ownOrders();
  }

  public CompletableFuture<Order> cancel(CallContext caller, Order given) {
    CallContext context = caller.withRank(Rank.CANCEL);
    Order order = adapter.listing().named(given);
    // "Not found" is also said of an order that has ended, and of one that has yet to appear.
    return ending(
        order,
        () ->
            Futures.catching(
                orSuccessor(context, order, orders.cancel(context, order)),
                OrderNotFoundException.class,
                notFound -> cancel(context, Contracts.idOf(order), OrderKey.id(order.id()))));
  }

  public CompletableFuture<Order> cancel(CallContext caller, String symbol, OrderKey key) {
    CallContext context = caller.withRank(Rank.CANCEL);
    return OwnContracts.find(context, adapter, symbol)
        .thenCompose(instrument -> onceVisible(context, instrument, key))
        .thenCompose(found ->
            ending(
                found,
                () -> orSuccessor(context, found, orders.cancelIfOpen(context, noted(found)))));
  }

  private CompletableFuture<Order> ending(Order order, Supplier<CompletableFuture<Order>> cancel) {
    return own.endings().canceling(List.of(order.id()), () -> cancel.get().thenApply(this::noted));
  }

  private CompletableFuture<Order> orSuccessor(
      CallContext context, Order order, CompletableFuture<Order> cancel) {
    if (!orders.firesAsNewOrder(order) || !context.looksUp()) {
      return cancel;
    }
    return Futures.catching(
        cancel,
        OrderClosedException.class,
        tooLate ->
            new FiredStop(order)
                .successor(context, adapter)
                .thenCompose(successor ->
                    successor.map(it -> orders.cancelIfOpen(context, it)).orElse(cancel)));
  }

  private CompletableFuture<Order> onceVisible(
      CallContext context, Instrument instrument, OrderKey key) {
    Optional<OwnOrders.Unseen> expected = expected(instrument, key);
    Polling polling = new Polling(context, adapter.session().resolveTimeout());
    CompletableFuture<Order> found = orders.getOn(context, instrument, key);
    if (expected.isEmpty()) {
      return found;
    }
    Supplier<CompletableFuture<Order>> lookAgain =
        () ->
            orders.getOn(
                context.withRank(Rank.SEARCH).withDeadlineNoRetry(polling.timeLeft()),
                instrument,
                key);
    return Futures.catching(
        found,
        OrderNotFoundException.class,
        notYet ->
            Futures.catching(
                polling.retrying(found, any -> true, lookAgain),
                PerpwireException.class,
                unseen -> {
                  throw Failures.unknown(
                      key + " was accepted, but has yet to appear, so it may still be open",
                      expected.get().intent().clientOrderId());
                }));
  }

  private Optional<OwnOrders.Unseen> expected(Instrument instrument, OrderKey key) {
    return own.expected().stream()
        .filter(it ->
            it.orderId() != null
                && adapter.listing().idOf(it.intent().symbol()).equals(instrument.id()))
        .filter(
            it -> key.value().equals(key.isClientId() ? it.intent().clientOrderId() : it.orderId()))
        .findFirst();
  }

  private Order noted(Order order) {
    if (order.status().isFinal()) {
      own.seen(order);
    }
    return order;
  }
}
