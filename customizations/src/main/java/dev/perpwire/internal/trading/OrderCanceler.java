package dev.perpwire.internal.trading;

import dev.perpwire.Instrument;
import dev.perpwire.Order;
import dev.perpwire.OrderNotFoundException;
import dev.perpwire.internal.call.CallContext;
import dev.perpwire.internal.call.Futures;
import dev.perpwire.internal.call.Polling;
import dev.perpwire.internal.call.Rank;
import dev.perpwire.internal.session.OwnOrders;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** Cancels one order. One of this client's own that the venue does not show yet is waited for. */
public final class OrderCanceler {
  private final Adapter adapter;
  private final OrderAdapter orders;
  private final OwnOrders own;

  public OrderCanceler(Adapter adapter) {
    this.adapter = adapter;
    orders = adapter.orders();
    own = adapter.session().ownOrders();
  }

  public CompletableFuture<Order> cancel(CallContext caller, Order order) {
    CallContext context = caller.withRank(Rank.CANCEL);
    // "Not found" is also said of an order that has ended, and of one that has yet to appear.
    return Futures.catching(
            orders.cancel(context, order),
            OrderNotFoundException.class,
            notFound -> cancel(context, order.symbol(), OrderKey.id(order.id())))
        .thenApply(this::noted);
  }

  public CompletableFuture<Order> cancel(CallContext caller, String symbol, OrderKey key) {
    CallContext context = caller.withRank(Rank.CANCEL);
    Polling polling = new Polling(context, adapter.session().resolveTimeout());
    return OwnContracts.find(context, adapter, symbol)
        .thenCompose(instrument -> onceVisible(context, instrument, key, polling))
        .thenApply(this::noted);
  }

  private CompletableFuture<Order> onceVisible(
      CallContext context, Instrument instrument, OrderKey key, Polling polling) {
    Optional<OwnOrders.Unseen> expected =
        expected(key).filter(it -> OrderScope.of(instrument).hasSymbol(it.intent().symbol()));
    return Futures.catching(
        orders
            .getOn(context, instrument, key)
            .thenCompose(found -> orders.cancelIfOpen(context, noted(found))),
        OrderNotFoundException.class,
        notFound -> {
          if (expected.isEmpty()) {
            throw notFound;
          }
          return polling
              .pause()
              .thenCompose(
                  again -> {
                    if (!again) {
                      throw Failures.unknown(
                          key + " was accepted, but has yet to appear, so it may still be open",
                          expected.get().intent().clientOrderId());
                    }
                    // Waiting must not spend what is kept for cancels that can succeed.
                    return onceVisible(context.withRank(Rank.CLOSE), instrument, key, polling);
                  });
        });
  }

  private Optional<OwnOrders.Unseen> expected(OrderKey key) {
    return own.expected().stream()
        .filter(it -> it.orderId() != null)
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
