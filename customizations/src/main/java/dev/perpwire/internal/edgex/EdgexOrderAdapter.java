package dev.perpwire.internal.edgex;

import static java.util.Objects.requireNonNullElse;

import dev.perpwire.Fill;
import dev.perpwire.Instrument;
import dev.perpwire.Order;
import dev.perpwire.OrderClosedException;
import dev.perpwire.OrderNotFoundException;
import dev.perpwire.OrderRequest;
import dev.perpwire.OrderStatus;
import dev.perpwire.OutcomeUnknownException;
import dev.perpwire.RejectedException;
import dev.perpwire.edgex.model.CancelOrdersRequest;
import dev.perpwire.edgex.model.CancelOutcome;
import dev.perpwire.edgex.model.CancelVerdict;
import dev.perpwire.edgex.model.EdgexFill;
import dev.perpwire.edgex.model.EdgexOrder;
import dev.perpwire.edgex.model.EdgexOrderType;
import dev.perpwire.edgex.model.EdgexSide;
import dev.perpwire.edgex.model.ListFillsRequest;
import dev.perpwire.edgex.model.ListOpenOrdersRequest;
import dev.perpwire.edgex.model.PlaceOrderRequest;
import dev.perpwire.internal.Failure;
import dev.perpwire.internal.call.CallContext;
import dev.perpwire.internal.paging.PageSource;
import dev.perpwire.internal.paging.Pages;
import dev.perpwire.internal.session.Session;
import dev.perpwire.internal.trading.Listing;
import dev.perpwire.internal.trading.OrderAdapter;
import dev.perpwire.internal.trading.OrderKey;
import dev.perpwire.internal.trading.Placement;
import dev.perpwire.internal.trading.Reported;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** Orders on edgeX. */
final class EdgexOrderAdapter implements OrderAdapter {
  private final Session session;
  private final Listing<ListedContract> listing;
  private final OrderFinder finder;

  EdgexOrderAdapter(Session session, Listing<ListedContract> listing, OrderFinder finder) {
    this.session = session;
    this.listing = listing;
    this.finder = finder;
  }

  @Override
  public boolean takesLeveragePerOrder() {
    return false;
  }

  @Override
  public void check(Instrument instrument, OrderRequest request) {
    request.clientOrderId().ifPresent(EdgexPlacement::checkClientOrderId);
  }

  @Override
  public CompletableFuture<Order> place(
      CallContext context, Instrument instrument, Placement placement) {
    OrderRequest request = placement.request();
    PlaceOrderRequest order =
        PlaceOrderRequest.builder()
            .contractId(instrument.id())
            .side(Reported.named(EdgexSide.values(), request.side()))
            .type(Reported.named(EdgexOrderType.values(), request.type()))
            .size(request.quantity())
            .price(request.price().or(request::worstPrice).orElse(null))
            .triggerPrice(request.triggerPrice().orElse(null))
            .timeInForce(EdgexOrders.spell(request.timeInForce()))
            .reduceOnly(request.reduceOnly())
            .clientOrderId(placement.clientOrderId())
            .build();
    return session
        .send(context, order)
        .thenApply(receipt -> placement.accepted(receipt.orderId(), instrument));
  }

  @Override
  public CompletableFuture<Order> get(CallContext context, Instrument instrument, OrderKey key) {
    return finder
        .find(context, key, new OrderFinder.Scope(instrument.id(), null))
        .thenApply(found -> order(found.orElseThrow(() -> notFound(key)), instrument));
  }

  @Override
  public CompletableFuture<Order> cancel(CallContext context, Order order) {
    return cancelEach(context, List.of(order)).get(0);
  }

  @Override
  public List<CompletableFuture<Order>> cancelEach(CallContext context, List<Order> orders) {
    List<String> ids = orders.stream().map(Order::id).toList();
    CompletableFuture<CancelOutcome> outcome =
        session.send(context, CancelOrdersRequest.builder().orderIds(ids).build());
    return orders.stream()
        .map(order -> OrderAdapter.naming(order, outcome.thenApply(all -> judged(order, all))))
        .toList();
  }

  @Override
  public PageSource<Order> open(Instrument instrument) {
    ListOpenOrdersRequest request =
        ListOpenOrdersRequest.builder().contractIds(List.of(instrument.id())).build();
    return Pages.map(session.pages(request, EdgexOrder.class), found -> order(found, instrument));
  }

  @Override
  public PageSource<Order> history(Instrument instrument) {
    return Pages.map(
        finder.history(new OrderFinder.Scope(instrument.id(), null)),
        found -> order(found, instrument));
  }

  @Override
  public PageSource<Fill> fills(Instrument instrument) {
    ListFillsRequest request =
        ListFillsRequest.builder().contractIds(List.of(instrument.id())).build();
    return Pages.map(
        Pages.filter(session.pages(request, EdgexFill.class), EdgexOrders::stands),
        fill -> EdgexOrders.fill(fill, instrument));
  }

  private Order order(EdgexOrder found, Instrument asked) {
    String contractId = requireNonNullElse(found.contractId(), asked.id());
    return EdgexOrders.order(found, ListedContract.symbolOf(listing, contractId));
  }

  private static Order judged(Order order, CancelOutcome outcome) {
    CancelVerdict verdict = outcome.cancelResultMap().get(order.id());
    if (CancelVerdict.SUCCESS_ORDER_CANCELED.equals(verdict)) {
      return Reported.withStatus(order, OrderStatus.CANCELED);
    }
    if (verdict != null && verdict.value().startsWith("SUCCESS")) {
      return Reported.withStatus(order, OrderStatus.CANCELING);
    }
    String code = verdict != null && verdict.isKnown() ? verdict.value() : null;
    String summary =
        "The cancel of order "
            + order.id()
            + " got the verdict "
            + requireNonNullElse(code, "unknown");
    Failure failure = new Failure(summary, code, null, 200, null, null);
    if (CancelVerdict.FAILED_ORDER_FILLED.equals(verdict)) {
      throw new OrderClosedException(failure);
    }
    if (CancelVerdict.FAILED_ORDER_NOT_FOUND.equals(verdict)) {
      throw new OrderNotFoundException(failure);
    }
    throw verdict != null && verdict.value().startsWith("FAILED")
        ? new RejectedException(failure)
        : new OutcomeUnknownException(failure, null, List.of());
  }

  private static OrderNotFoundException notFound(OrderKey key) {
    return new OrderNotFoundException(Failure.of(key + " is neither active nor in the history"));
  }
}
