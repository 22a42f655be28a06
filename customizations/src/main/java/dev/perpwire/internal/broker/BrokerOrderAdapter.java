package dev.perpwire.internal.broker;

import dev.perpwire.Fill;
import dev.perpwire.Instrument;
import dev.perpwire.Order;
import dev.perpwire.OrderNotFoundException;
import dev.perpwire.OrderRequest;
import dev.perpwire.OrderStatus;
import dev.perpwire.broker.model.BrokerFill;
import dev.perpwire.broker.model.BrokerOrder;
import dev.perpwire.broker.model.CancelOrderRequest;
import dev.perpwire.broker.model.GetOrderRequest;
import dev.perpwire.broker.model.ListFillsRequest;
import dev.perpwire.broker.model.ListOpenOrdersRequest;
import dev.perpwire.broker.model.ListOrderHistoryRequest;
import dev.perpwire.broker.model.OrderKind;
import dev.perpwire.internal.flight.Flight;
import dev.perpwire.internal.flight.Futures;
import dev.perpwire.internal.paging.PageSource;
import dev.perpwire.internal.paging.Pages;
import dev.perpwire.internal.session.Session;
import dev.perpwire.internal.session.Sighting;
import dev.perpwire.internal.trading.OrderAdapter;
import dev.perpwire.internal.trading.OrderKey;
import dev.perpwire.internal.trading.Placement;
import dev.perpwire.internal.trading.Reported;
import java.time.Instant;
import java.util.Comparator;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;

/** Reading and cancelling orders on the broker family. Each venue places them in its own form. */
public abstract class BrokerOrderAdapter implements OrderAdapter {
  private static final Comparator<Order> NEWEST_FIRST =
      Comparator.comparing((Order order) -> order.createdAt().orElse(Instant.MAX)).reversed();

  protected final Session session;

  protected BrokerOrderAdapter(Session session) {
    this.session = session;
  }

  @Override
  public final void check(Instrument instrument, OrderRequest request) {
    BrokerInstruments.checkNotional(instrument, request);
  }

  @Override
  public final CompletableFuture<Order> get(Flight flight, Instrument instrument, OrderKey key) {
    return Futures.catching(
        get(flight, instrument, key, OrderKind.LIMIT),
        OrderNotFoundException.class,
        notALimitOrder -> get(flight, instrument, key, OrderKind.STOP));
  }

  @Override
  public final CompletableFuture<Order> cancel(Flight flight, Order order) {
    OrderKind kind = BrokerOrders.kind(order.type());
    CancelOrderRequest cancel =
        CancelOrderRequest.builder().orderType(kind).orderId(order.id()).build();
    return OrderAdapter.naming(order, session.send(flight, cancel))
        .thenApply(
            reply -> {
              Order latest =
                  Reported.update(order, BrokerOrders.order(reply, order.symbol(), kind));
              // The engine's status is passed through, even if the order filled first.
              if (latest.status() == OrderStatus.FILLED
                  || latest.status() == OrderStatus.TRIGGERED) {
                throw Sighting.tooLate(order.id(), latest.status());
              }
              return latest;
            });
  }

  @Override
  public final PageSource<Order> open(Instrument instrument) {
    return bothKinds(instrument, kind -> open(instrument.symbol(), kind));
  }

  @Override
  public final PageSource<Order> history(Instrument instrument) {
    return bothKinds(instrument, kind -> history(instrument.symbol(), kind));
  }

  @Override
  public final PageSource<Fill> fills(Instrument instrument) {
    ListFillsRequest request = ListFillsRequest.builder().symbol(instrument.symbol()).build();
    return Pages.map(
        session.pages(request, BrokerFill.class),
        fill -> BrokerOrders.fill(fill, instrument.symbol()));
  }

  protected PageSource<BrokerOrder> open(String symbol, OrderKind kind) {
    return session.pages(
        ListOpenOrdersRequest.builder().symbol(symbol).orderType(kind).build(), BrokerOrder.class);
  }

  protected PageSource<BrokerOrder> history(String symbol, OrderKind kind) {
    return session.pages(
        ListOrderHistoryRequest.builder().symbol(symbol).orderType(kind).build(),
        BrokerOrder.class);
  }

  /** The answer to a placement, with any term that it leaves out as it was sent. */
  protected static Order placed(BrokerOrder reply, Instrument instrument, Placement placement) {
    OrderKind kind = BrokerOrders.kind(placement.request().type());
    return Reported.update(
        placement.accepted(reply.orderId(), instrument),
        BrokerOrders.order(reply, instrument.symbol(), kind));
  }

  private CompletableFuture<Order> get(
      Flight flight, Instrument instrument, OrderKey key, OrderKind kind) {
    GetOrderRequest request =
        GetOrderRequest.builder()
            .orderType(kind)
            .orderId(key.isClientId() ? null : key.value())
            .clientOrderId(key.isClientId() ? key.value() : null)
            .build();
    return session
        .send(flight, request)
        .thenApply(found -> BrokerOrders.order(found, instrument.symbol(), kind));
  }

  private static PageSource<Order> bothKinds(
      Instrument instrument, Function<OrderKind, PageSource<BrokerOrder>> list) {
    String symbol = instrument.symbol();
    Function<OrderKind, PageSource<Order>> orders =
        kind -> Pages.map(list.apply(kind), order -> BrokerOrders.order(order, symbol, kind));
    // DOEX has renamed its symbol filter once, and ignores a name that it does not know.
    return Pages.filter(
        Pages.merge(orders.apply(OrderKind.LIMIT), orders.apply(OrderKind.STOP), NEWEST_FIRST),
        order -> order.symbol().equals(symbol));
  }
}
