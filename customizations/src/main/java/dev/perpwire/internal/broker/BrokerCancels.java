package dev.perpwire.internal.broker;

import static java.util.Objects.requireNonNullElse;

import dev.perpwire.InvalidRequestException;
import dev.perpwire.OrderClosedException;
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
import dev.perpwire.internal.Failure;
import dev.perpwire.internal.call.CallContext;
import dev.perpwire.internal.paging.Pages;
import dev.perpwire.internal.session.LookupResult;
import dev.perpwire.internal.session.Session;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;

/** Cancels once, and settles an open outcome by looking. */
final class BrokerCancels {
  private final Session session;

  BrokerCancels(Session session) {
    this.session = session;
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
        bounded -> session.send(bounded, lookUp).thenApply(BrokerCancels::afterCancel));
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
        bounded ->
            Pages.find(bounded, session.pages(open, BrokerOrder.class), survivor)
                .thenApply(left ->
                    LookupResult.ofCancelAll(
                        left.map(BrokerOrder::orderId), CancelAllReceipt.builder().build())));
  }

  private static LookupResult<BrokerOrder> afterCancel(BrokerOrder found) {
    OrderStatus status = BrokerOrders.status(found.status());
    try {
      return BrokerOrders.isCanceled(found.orderId(), status)
          ? new LookupResult.Succeeded<>(found)
          : new LookupResult.Inconclusive<>("still " + status);
    } catch (OrderClosedException tooLate) {
      return new LookupResult.Failed<>(tooLate);
    }
  }
}
