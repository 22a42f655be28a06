package dev.perpwire.internal.trading;

import static java.util.concurrent.CompletableFuture.completedFuture;
import static java.util.concurrent.CompletableFuture.failedFuture;

import dev.perpwire.Instrument;
import dev.perpwire.Order;
import dev.perpwire.OutcomeUnknownException;
import dev.perpwire.PerpwireException;
import dev.perpwire.internal.call.CallContext;
import dev.perpwire.internal.call.Futures;
import dev.perpwire.internal.call.Polling;
import dev.perpwire.internal.call.Rank;
import dev.perpwire.internal.paging.Pages;
import dev.perpwire.internal.value.Contracts;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/**
 * A stop on a venue where it lives on as another order once it has fired. That order may be slow to
 * show, and the venue need not say which it is.
 */
public record FiredStop(Order stop) {
  /** How long the new order may take to show. */
  public static final Duration SHOWS_WITHIN = Duration.ofSeconds(3);

  public boolean hasBecome(Order other) {
    return isSameKindOfTrade(other)
        && stop.clientOrderId().isPresent()
        && stop.clientOrderId().equals(other.clientOrderId());
  }

  /**
   * An order on the stop's terms may be somebody else's, so it is neither cancelled nor ignored.
   */
  public boolean mayHaveBecome(Order other) {
    return isSameKindOfTrade(other)
        && isSame(stop.price(), other.price())
        && isSame(stop.quantity(), other.quantity())
        && stop.createdAt().map(since -> TimeRange.isSince(other.createdAt(), since)).orElse(true);
  }

  public OutcomeUnknownException doubt(String reason) {
    return Failures.unknown(
        "Stop " + stop.id() + " may have fired, and its order may be open: " + reason,
        stop.clientOrderId().orElse(null));
  }

  /** The order that it has become. Empty if it has not fired, or if nothing open can be that. */
  CompletableFuture<Optional<Order>> successor(CallContext context, Adapter adapter) {
    Instrument contract = adapter.listing().used(Contracts.idOf(stop));
    OrderAdapter orders = adapter.orders();
    Polling polling = new Polling(context, SHOWS_WITHIN);
    CallContext bounded = context.withDeadlineNoRetry(SHOWS_WITHIN);
    return Futures.catching(
        polling.retrying(
            lookUp(bounded, orders, contract),
            any -> true,
            () -> lookUp(bounded.withRank(Rank.SEARCH), orders, contract)),
        PerpwireException.class,
        unnamed -> inLists(context.withRank(Rank.SEARCH), adapter, contract));
  }

  private CompletableFuture<Optional<Order>> lookUp(
      CallContext context, OrderAdapter orders, Instrument contract) {
    return orders
        .getOn(context, contract, OrderKey.id(stop.id()))
        .thenCompose(latest -> {
          if (latest.status().isFinal()) {
            return completedFuture(Optional.empty());
          }
          String id = latest.triggeredOrderId().orElseThrow(() -> doubt("it has no id"));
          return orders.getOn(context, contract, OrderKey.id(id)).thenApply(Optional::of);
        });
  }

  private CompletableFuture<Optional<Order>> inLists(
      CallContext context, Adapter adapter, Instrument contract) {
    CallContext bounded = context.withDeadlineNoRetry(adapter.session().settings().timeout());
    return Futures.catching(
            Pages.toList(bounded, adapter.orders().open(contract)),
            PerpwireException.class,
            unread -> failedFuture(doubt(String.valueOf(unread.getMessage()))))
        .thenApply(this::among);
  }

  private Optional<Order> among(List<Order> open) {
    Optional<Order> successor = open.stream().filter(this::hasBecome).findFirst();
    Optional<Order> lookAlike = open.stream().filter(this::mayHaveBecome).findFirst();
    if (successor.isEmpty() && lookAlike.isPresent()) {
      throw doubt("order " + lookAlike.get().id() + " has its terms");
    }
    return successor;
  }

  private boolean isSameKindOfTrade(Order other) {
    return other.triggerPrice().isEmpty()
        && other.symbol().equals(stop.symbol())
        && other.side().equals(stop.side());
  }

  private static boolean isSame(Optional<BigDecimal> a, Optional<BigDecimal> b) {
    return a.isEmpty() || b.isEmpty() || a.get().compareTo(b.get()) == 0;
  }
}
