package dev.perpwire.internal.broker;

import static java.util.Objects.requireNonNullElse;

import dev.perpwire.InvalidRequestException;
import dev.perpwire.OrderStatus;
import dev.perpwire.Side;
import dev.perpwire.broker.model.BrokerOrder;
import dev.perpwire.broker.model.BrokerOrderStatus;
import dev.perpwire.broker.model.CancelAllOrdersRequest;
import dev.perpwire.broker.model.CancelAllReceipt;
import dev.perpwire.broker.model.CancelOrderRequest;
import dev.perpwire.broker.model.GetOrderRequest;
import dev.perpwire.broker.model.ListOpenOrdersRequest;
import dev.perpwire.broker.model.OrderKind;
import dev.perpwire.broker.model.PlaceOrderRequest;
import dev.perpwire.broker.model.PlaceOrderV2Request;
import dev.perpwire.internal.Failure;
import dev.perpwire.internal.call.CallContext;
import dev.perpwire.internal.paging.Pages;
import dev.perpwire.internal.session.ClientOrderIds;
import dev.perpwire.internal.session.LookupResult;
import dev.perpwire.internal.session.Session;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;

/** Places and cancels once, and settles an open outcome by looking. */
final class BrokerWrites {
  private final Session session;

  BrokerWrites(Session session) {
    this.session = session;
  }

  CompletableFuture<BrokerOrder> place(CallContext context, PlaceOrderRequest order) {
    String id = ClientOrderIds.orNew(order.clientOrderId());
    return new SentOrder(
            id,
            order.orderType(),
            order.symbol(),
            order.side(),
            order.quantity(),
            order.priceType(),
            order.price(),
            order.triggerPrice(),
            order.timeInForce())
        .place(session, context, order.toBuilder().clientOrderId(id).build(), found -> found);
  }

  CompletableFuture<BrokerOrder> placeV2(CallContext context, PlaceOrderV2Request order) {
    String id = ClientOrderIds.orNew(order.clientOrderId());
    return new SentOrder(
            id,
            order.orderType(),
            order.symbol(),
            order.side(),
            order.quantity(),
            order.priceType(),
            order.price(),
            order.triggerPrice(),
            order.timeInForce())
        .place(session, context, order.toBuilder().clientOrderId(id).build(), found -> found);
  }

  CompletableFuture<BrokerOrder> cancel(CallContext context, CancelOrderRequest cancel) {
    if (cancel.orderId() == null && cancel.clientOrderId() == null) {
      throw new InvalidRequestException(Failure.of("A cancel needs orderId or clientOrderId"));
    }
    GetOrderRequest lookUp =
        GetOrderRequest.builder()
            .orderType(cancel.orderType())
            .orderId(cancel.orderId())
            .clientOrderId(cancel.clientOrderId())
            .build();
    return session.settled(
        context,
        session.sendAsIs(context, cancel),
        cancel.clientOrderId(),
        hurried -> session.send(hurried, lookUp).thenApply(BrokerWrites::afterCancel));
  }

  /** The batch cancel has done its work once none of the orders that it names is live. */
  CompletableFuture<CancelAllReceipt> cancelAll(
      CallContext context, CancelAllOrdersRequest cancel) {
    ListOpenOrdersRequest open = ListOpenOrdersRequest.builder().orderType(OrderKind.LIMIT).build();
    Side side = BrokerOrders.side(cancel.side());
    Predicate<BrokerOrder> survivor =
        order ->
            (order.symbol() == null || cancel.symbols().contains(order.symbol()))
                && (side == null
                    || side == requireNonNullElse(BrokerOrders.side(order.side()), side))
                && !BrokerOrderStatus.PENDING_CANCEL.equals(order.status());
    return session.settled(
        context,
        session.sendAsIs(context, cancel),
        null,
        hurried ->
            Pages.find(hurried, session.pages(open, BrokerOrder.class), survivor)
                .thenApply(
                    left ->
                        LookupResult.ofCancelAll(
                            left.map(BrokerOrder::orderId), CancelAllReceipt.builder().build())));
  }

  private static LookupResult<BrokerOrder> afterCancel(BrokerOrder found) {
    OrderStatus status = BrokerOrders.status(found.status());
    if (status == OrderStatus.CANCELED || status == OrderStatus.CANCELING) {
      return new LookupResult.Succeeded<>(found);
    }
    return status.isFinal() || status == OrderStatus.TRIGGERED
        ? new LookupResult.Failed<>(LookupResult.tooLate(found.orderId(), status))
        : new LookupResult.Inconclusive<>("still " + status);
  }
}
