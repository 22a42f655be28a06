package dev.perpwire.internal.trading;

import dev.perpwire.Order;
import dev.perpwire.OrderRequest;
import dev.perpwire.OutcomeUnknownException;
import dev.perpwire.PerpwireException;
import dev.perpwire.Position;
import dev.perpwire.internal.call.CallContext;
import dev.perpwire.internal.call.Futures;
import dev.perpwire.internal.paging.Pages;
import dev.perpwire.internal.value.Contracts;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/**
 * Keeps a position protected that shrinks while its stop is being replaced. The brokers refuse a
 * stop for more than is held, and by then the old one has gone.
 */
record ShrunkenPosition(Adapter adapter, CheckedOrder stop) {
  /** After such a refusal, which placed nothing, it sends the stop once more for what is held. */
  CompletableFuture<Order> send(CallContext context, ReadyOrder ready, BigDecimal quantity) {
    CompletableFuture<Order> sent = ready.send(context, quantity);
    OrderRequest request = stop.request();
    if (!request.reduceOnly() || request.triggerPrice().isEmpty()) {
      return sent;
    }
    return Futures.catching(
        sent,
        PerpwireException.class,
        refusal -> {
          if (refusal instanceof OutcomeUnknownException || !adapter.orders().saysTiedUp(refusal)) {
            return sent;
          }
          context.uncommit();
          return held(context)
              .thenCompose(held ->
                  held.filter(it -> it.compareTo(quantity) < 0)
                      .map(it -> ready.send(context, it))
                      .orElse(sent));
        });
  }

  /** Empty if there is no position, or it cannot be read. */
  private CompletableFuture<Optional<BigDecimal>> held(CallContext context) {
    return Pages.find(context, adapter.account().holdings(), it -> isProtected(it.position()))
        .thenApply(found -> found.map(it -> it.position().quantity()))
        .exceptionally(_ -> Optional.empty());
  }

  private boolean isProtected(Position position) {
    return Contracts.idOf(position).equals(stop.instrument().id())
        && position.side() == Placement.positionSide(stop.request());
  }
}
