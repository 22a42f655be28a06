package dev.perpwire.internal.trading;

import dev.perpwire.Feature;
import dev.perpwire.Instrument;
import dev.perpwire.OrderRequest;
import dev.perpwire.Side;
import dev.perpwire.TimeInForce;
import dev.perpwire.internal.call.CallContext;
import dev.perpwire.internal.call.Futures;
import dev.perpwire.internal.value.Refusals;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** Refuses exits that would fire as soon as their order had filled, at the cost of two fees. */
final class AttachedExits {
  private static final Duration BRIEFLY = Duration.ofSeconds(1);

  private AttachedExits() {}

  static CompletableFuture<Void> check(
      CallContext context, MarketAdapter market, Instrument contract, OrderRequest request) {
    if (!request.features().contains(Feature.ATTACHED_EXITS)) {
      return Futures.done();
    }
    if (request.reduceOnly()) {
      throw Refusals.invalidOrder("A reduce-only order opens nothing, so it takes no exits");
    }
    request
        .attachedTakeProfit()
        .ifPresent(it -> requireStopLossBehind(request, it, "the take-profit"));
    Optional<BigDecimal> stated = request.triggerPrice().or(request::price);
    stated.ifPresent(entry -> requireAround(request, entry, "the entry"));
    boolean tradesAtOnce =
        request.triggerPrice().isEmpty()
            && (request.timeInForce() == TimeInForce.IOC
                || request.timeInForce() == TimeInForce.FOK);
    if (!tradesAtOnce) {
      return Futures.done();
    }
    // A price that cannot be had must not cost the order its exits, or the caller the order.
    return Futures.attempt(() -> market.lastPrice(context.withDeadlineNoRetry(BRIEFLY), contract))
        .handle((last, unread) -> Optional.ofNullable(last))
        .thenAccept(last -> last.ifPresent(it -> requireAround(request, it, "the last price")));
  }

  private static void requireAround(OrderRequest request, BigDecimal entry, String what) {
    requireStopLossBehind(request, entry, what);
    request
        .attachedTakeProfit()
        .ifPresent(it -> require("take-profit", it, request.side() == Side.BUY, entry, what));
  }

  private static void requireStopLossBehind(OrderRequest request, BigDecimal price, String what) {
    request
        .attachedStopLoss()
        .ifPresent(it -> require("stop-loss", it, request.side() == Side.SELL, price, what));
  }

  private static void require(
      String exit, BigDecimal trigger, boolean above, BigDecimal price, String what) {
    if (trigger.compareTo(price) != (above ? 1 : -1)) {
      throw Refusals.invalidOrder(
          "The attached %s at %s must lie %s %s at %s",
          exit, trigger, above ? "above" : "below", what, price);
    }
  }
}
