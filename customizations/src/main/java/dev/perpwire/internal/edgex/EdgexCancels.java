package dev.perpwire.internal.edgex;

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
import dev.perpwire.internal.trading.Batches;
import dev.perpwire.internal.trading.OrderKey;
import dev.perpwire.wire.ApiRequest;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** Cancels once, and settles an open outcome by looking at the orders. */
final class EdgexCancels {
  private static final Map<EdgexOrderStatus, CancelVerdict> VERDICTS =
      Map.of(
          EdgexOrderStatus.CANCELING, CancelVerdict.SUCCESS_ORDER_CANCELING,
          EdgexOrderStatus.CANCELED, CancelVerdict.SUCCESS_ORDER_CANCELED,
          EdgexOrderStatus.FILLED, CancelVerdict.FAILED_ORDER_FILLED);

  private final Session session;
  private final SharedSearch lostById;
  private final SharedSearch lostByClientId;

  EdgexCancels(Session session, OrderFinder finder) {
    this.session = session;
    lostById = new SharedSearch(finder);
    lostByClientId = new SharedSearch(finder);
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
                .thenApply(left ->
                    LookupResult.ofCancelAll(
                        left.map(EdgexOrder::id), CancelOutcome.builder().build())));
  }

  private CompletableFuture<CancelOutcome> each(
      CallContext context, ApiRequest<CancelOutcome> request, List<OrderKey> keys) {
    Map<String, CancelVerdict> verdicts = new LinkedHashMap<>();
    OrderKey first = keys.get(0);
    return session.settled(
        context,
        session.sendAsIs(context, request).thenApply(reply -> complete(reply, keys)),
        keys.size() == 1 && first.isClientId() ? first.value() : null,
        bounded -> look(bounded, keys, verdicts));
  }

  /** An answer that names none of the orders leaves the outcome as open as no answer would. */
  private static CancelOutcome complete(CancelOutcome reply, List<OrderKey> keys) {
    if (keys.stream().noneMatch(key -> reply.cancelResultMap().containsKey(key.value()))) {
      throw new OutcomeUnknownException(
          Failure.of("The venue answered the cancel without a verdict"), null, List.of());
    }
    return reply;
  }

  /** Looks for the orders that have no verdict yet, and adds those that it can. */
  private CompletableFuture<LookupResult<CancelOutcome>> look(
      CallContext context, List<OrderKey> keys, Map<String, CancelVerdict> verdicts) {
    SharedSearch search = keys.get(0).isClientId() ? lostByClientId : lostById;
    List<OrderKey> unsettled =
        keys.stream().filter(it -> !verdicts.containsKey(it.value())).toList();
    List<String> doubts = new ArrayList<>();
    return Futures.forEach(
            Batches.split(unsettled, OrderFinder.MAX_KEYS),
            batch ->
                search
                    .find(context, batch, OrderFinder.Scope.ANY)
                    .thenAccept(found ->
                        batch.forEach(key -> judge(key, found.get(key), verdicts, doubts))))
        .thenApply(done ->
            doubts.isEmpty()
                ? new LookupResult.Succeeded<>(
                    CancelOutcome.builder().cancelResultMap(verdicts).build())
                : new LookupResult.Inconclusive<>(doubts.get(0)));
  }

  private static void judge(
      OrderKey key,
      Optional<EdgexOrder> found,
      Map<String, CancelVerdict> verdicts,
      List<String> doubts) {
    found
        .map(EdgexOrder::status)
        .map(VERDICTS::get)
        .ifPresentOrElse(
            verdict -> verdicts.put(key.value(), verdict),
            () -> doubts.add(key + (found.isPresent() ? " is still open" : " was not found")));
  }
}
