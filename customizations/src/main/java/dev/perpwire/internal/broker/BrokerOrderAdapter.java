package dev.perpwire.internal.broker;

import static java.util.concurrent.CompletableFuture.completedFuture;

import dev.perpwire.Fill;
import dev.perpwire.Instrument;
import dev.perpwire.Order;
import dev.perpwire.OrderClosedException;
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
import dev.perpwire.internal.call.CallContext;
import dev.perpwire.internal.call.Futures;
import dev.perpwire.internal.paging.PageSource;
import dev.perpwire.internal.paging.Pages;
import dev.perpwire.internal.session.LookupResult;
import dev.perpwire.internal.session.Session;
import dev.perpwire.internal.trading.OrderAdapter;
import dev.perpwire.internal.trading.OrderKey;
import dev.perpwire.internal.trading.OrderRules;
import dev.perpwire.internal.trading.Placement;
import dev.perpwire.internal.trading.Reported;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/** Reading and cancelling orders on the broker family. Each venue places them in its own form. */
public abstract class BrokerOrderAdapter implements OrderAdapter {
  private static final String ALREADY_CANCELED = "-1142";
  private static final Comparator<Order> NEWEST_FIRST =
      Comparator.comparing((Order order) -> order.createdAt().orElse(Instant.MAX)).reversed();

  protected final Session session;

  protected BrokerOrderAdapter(Session session) {
    this.session = session;
  }

  @Override
  public final void check(Instrument instrument, OrderRequest request) {
    if (request.clientOrderId().orElse("").contains("signature")) {
      throw OrderRules.refusal("A client order id with the word 'signature' cannot be signed");
    }
    BrokerInstruments.checkNotional(instrument, request);
  }

  @Override
  public final CompletableFuture<Order> get(
      CallContext context, Instrument instrument, OrderKey key) {
    return Futures.catching(
        get(context, instrument, key, OrderKind.LIMIT),
        OrderNotFoundException.class,
        notALimitOrder -> get(context, instrument, key, OrderKind.STOP));
  }

  @Override
  public final CompletableFuture<Order> cancel(CallContext context, Order order) {
    OrderKind kind = BrokerOrders.kind(order.type());
    CancelOrderRequest cancel =
        CancelOrderRequest.builder().orderType(kind).orderId(order.id()).build();
    CompletableFuture<Order> answered =
        OrderAdapter.naming(order, session.send(context, cancel))
            .thenApply(reply -> BrokerOrders.order(reply, order.symbol(), kind))
            .thenApply(latest -> afterCancel(Reported.update(order, latest)));
    return Futures.catching(
        answered,
        OrderClosedException.class,
        closed ->
            closed.code().filter(ALREADY_CANCELED::equals).isPresent()
                ? completedFuture(Reported.withStatus(order, OrderStatus.CANCELED))
                : answered);
  }

  @Override
  public final PageSource<Order> open(Instrument instrument) {
    return merged(openLists(instrument));
  }

  @Override
  public final List<PageSource<Order>> openLists(Instrument instrument) {
    return eachKind(instrument.symbol(), this::open);
  }

  @Override
  public final PageSource<Order> history(Instrument instrument) {
    return merged(eachKind(instrument.symbol(), this::history));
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
      CallContext context, Instrument instrument, OrderKey key, OrderKind kind) {
    GetOrderRequest request =
        GetOrderRequest.builder()
            .orderType(kind)
            .orderId(key.isClientId() ? null : key.value())
            .clientOrderId(key.isClientId() ? key.value() : null)
            .build();
    return session
        .send(context, request)
        .thenApply(found -> BrokerOrders.order(found, instrument.symbol(), kind));
  }

  /** The engine's status is passed through: the order may have ended first, or not have yet. */
  private static Order afterCancel(Order latest) {
    OrderStatus status = latest.status();
    if (status == OrderStatus.CANCELED || status == OrderStatus.CANCELING) {
      return latest;
    }
    if (status.isFinal() || status == OrderStatus.TRIGGERED) {
      throw LookupResult.tooLate(latest.id(), status);
    }
    return Reported.withStatus(latest, OrderStatus.CANCELING);
  }

  private static List<PageSource<Order>> eachKind(
      String symbol, BiFunction<String, OrderKind, PageSource<BrokerOrder>> list) {
    return Stream.of(OrderKind.LIMIT, OrderKind.STOP)
        .map(
            kind ->
                Pages.map(list.apply(symbol, kind), row -> BrokerOrders.order(row, symbol, kind)))
        // DOEX has renamed its symbol filter once, and ignores a name that it does not know.
        .map(orders -> Pages.filter(orders, order -> order.symbol().equals(symbol)))
        .toList();
  }

  private static PageSource<Order> merged(List<PageSource<Order>> kinds) {
    return Pages.merge(kinds.get(0), kinds.get(1), NEWEST_FIRST);
  }
}
