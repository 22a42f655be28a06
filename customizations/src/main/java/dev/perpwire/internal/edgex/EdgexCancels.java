package dev.perpwire.internal.edgex;

import static java.util.Objects.requireNonNull;

import dev.perpwire.OutcomeUnknownException;
import dev.perpwire.edgex.model.CancelAllOrdersRequest;
import dev.perpwire.edgex.model.CancelOrdersByClientIdRequest;
import dev.perpwire.edgex.model.CancelOrdersRequest;
import dev.perpwire.edgex.model.CancelOutcome;
import dev.perpwire.edgex.model.CancelVerdict;
import dev.perpwire.edgex.model.EdgexOrder;
import dev.perpwire.edgex.model.EdgexOrderStatus;
import dev.perpwire.edgex.model.ListOpenOrdersRequest;
import dev.perpwire.internal.Failure;
import dev.perpwire.internal.call.CallContext;
import dev.perpwire.internal.call.Futures;
import dev.perpwire.internal.paging.Pages;
import dev.perpwire.internal.session.LookupResult;
import dev.perpwire.internal.session.Session;
import dev.perpwire.internal.trading.OrderKey;
import dev.perpwire.wire.ApiRequest;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;

/** Cancels once, and settles an open outcome by looking at the orders. */
final class EdgexCancels {
  private static final Map<EdgexOrderStatus, CancelVerdict> VERDICTS =
      Map.of(
          EdgexOrderStatus.CANCELING, CancelVerdict.SUCCESS_ORDER_CANCELING,
          EdgexOrderStatus.CANCELED, CancelVerdict.SUCCESS_ORDER_CANCELED,
          EdgexOrderStatus.FILLED, CancelVerdict.FAILED_ORDER_FILLED);

  private final Session session;
  private final OrderFinder finder;

  EdgexCancels(Session session, OrderFinder finder) {
    this.session = session;
    this.finder = finder;
  }

  CompletableFuture<CancelOutcome> byId(CallContext context, CancelOrdersRequest request) {
    return each(context, request, request.orderIds().stream().map(OrderKey::id).toList());
  }

  CompletableFuture<CancelOutcome> byClientId(
      CallContext context, CancelOrdersByClientIdRequest request) {
    return each(
        context, request, request.clientOrderIds().stream().map(OrderKey::clientId).toList());
  }

  /** Done once no order that the filters match is live. Which ones they were is then unknown. */
  CompletableFuture<CancelOutcome> all(CallContext context, CancelAllOrdersRequest request) {
    ListOpenOrdersRequest matching =
        ListOpenOrdersRequest.builder()
            .coinIds(request.coinIds())
            .contractIds(request.contractIds())
            .types(request.types())
            .statuses(request.statuses())
            .positionTpsl(request.positionTpsl())
            .build();
    return session.settled(
        context,
        session.sendAsIs(context, request),
        null,
        bounded ->
            Pages.find(
                    bounded,
                    session.pages(matching, EdgexOrder.class),
                    order -> !EdgexOrderStatus.CANCELING.equals(order.status()))
                .thenApply(
                    left ->
                        LookupResult.ofCancelAll(
                            left.map(EdgexOrder::id), CancelOutcome.builder().build())));
  }

  private CompletableFuture<CancelOutcome> each(
      CallContext context, ApiRequest<CancelOutcome> request, List<OrderKey> keys) {
    Deque<OrderKey> unsettled = new ArrayDeque<>(keys);
    Map<String, CancelVerdict> verdicts = new LinkedHashMap<>();
    OrderKey first = keys.get(0);
    return session.settled(
        context,
        session.sendAsIs(context, request).thenApply(reply -> complete(reply, keys)),
        keys.size() == 1 && first.isClientId() ? first.value() : null,
        bounded -> look(bounded, unsettled, verdicts));
  }

  /** An answer that names none of the orders leaves the outcome as open as no answer would. */
  private static CancelOutcome complete(CancelOutcome reply, List<OrderKey> keys) {
    if (keys.stream().noneMatch(key -> reply.cancelResultMap().containsKey(key.value()))) {
      throw new OutcomeUnknownException(
          Failure.of("The venue answered the cancel without a verdict"), null, List.of());
    }
    return reply;
  }

  /** Settles the orders in turn, and stops at the first that is still in doubt. */
  private CompletableFuture<LookupResult<CancelOutcome>> look(
      CallContext context, Deque<OrderKey> unsettled, Map<String, CancelVerdict> verdicts) {
    AtomicReference<String> seen = new AtomicReference<>("");
    return Futures.repeat(
            () -> {
              OrderKey key = unsettled.getFirst();
              return finder
                  .find(context, key, OrderFinder.Scope.ANY)
                  .thenApply(
                      found -> {
                        CancelVerdict verdict =
                            found.map(EdgexOrder::status).map(VERDICTS::get).orElse(null);
                        if (verdict == null) {
                          seen.set(key + (found.isPresent() ? " is still open" : " was not found"));
                          return false;
                        }
                        verdicts.put(unsettled.removeFirst().value(), verdict);
                        return !unsettled.isEmpty();
                      });
            })
        .thenApply(
            done ->
                unsettled.isEmpty()
                    ? new LookupResult.Succeeded<>(
                        CancelOutcome.builder().cancelResultMap(verdicts).build())
                    : new LookupResult.Inconclusive<>(requireNonNull(seen.get())));
  }
}
