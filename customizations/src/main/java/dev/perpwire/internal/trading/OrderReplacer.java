package dev.perpwire.internal.trading;

import static java.util.concurrent.CompletableFuture.completedFuture;

import dev.perpwire.Instrument;
import dev.perpwire.Order;
import dev.perpwire.OrderClosedException;
import dev.perpwire.OrderRequest;
import dev.perpwire.OrderStatus;
import dev.perpwire.OrderType;
import dev.perpwire.OutcomeUnknownException;
import dev.perpwire.Replacement;
import dev.perpwire.internal.call.CallContext;
import dev.perpwire.internal.call.Futures;
import dev.perpwire.internal.session.OrderIntent;
import dev.perpwire.internal.value.Refusals;
import dev.perpwire.internal.value.ReplacementValue;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/**
 * Replaces an order on venues that cannot amend one: cancels it, sees it end, and only then places
 * what is left. It all counts as one placement, so a cancel-all in between withdraws the new order.
 */
public final class OrderReplacer {
  private final Adapter adapter;
  private final OrderPlacer placer;
  private final Order old;
  private final OrderRequest request;
  private final String clientOrderId;
  private final OrderIntent intent;

  public OrderReplacer(Adapter adapter, Order old, OrderRequest request) {
    this.adapter = adapter;
    this.old = old;
    this.request = request;
    placer = new OrderPlacer(adapter);
    clientOrderId =
        adapter.session().placements().clientOrderId(request.clientOrderId().orElse(null));
    intent = OrderIntent.of(request, clientOrderId);
  }

  public CompletableFuture<Replacement> replace(CallContext caller) {
    return adapter
        .session()
        .placements()
        .admit(
            caller,
            intent,
            context ->
                placer
                    .checked(context, request)
                    .thenCompose(instrument -> replace(context, instrument)),
            done -> done.placed().map(OrderPlacer::liveId).orElse(null));
  }

  private CompletableFuture<Replacement> replace(CallContext context, Instrument instrument) {
    if (!old.symbol().equals(instrument.symbol())
        || old.side().orElse(request.side()) != request.side()) {
      throw Refusals.invalidOrder(
          "A replacement must have the contract and side of order %s", old.id());
    }
    if (old.clientOrderId().filter(clientOrderId::equals).isPresent()) {
      throw Refusals.invalidOrder("A replacement needs a client order id of its own");
    }
    return Failures.noting("The new order was not sent", () -> end(context))
        .thenCompose(
            ended ->
                Failures.noting(
                    "Order %s had ended first, as %s".formatted(ended.id(), ended.status()),
                    () -> placeRest(context, instrument, ended)));
  }

  private CompletableFuture<Order> end(CallContext context) {
    CallContext canceling = context.stillCancellable().withoutLookUps();
    return cancel(canceling, old)
        .thenCompose(
            sent ->
                OrderWatch.untilFinal(
                    context,
                    adapter,
                    old,
                    context.atMost(adapter.session().resolveTimeout()),
                    // A cancel that was lost, or a stop that fired first, takes another cancel.
                    open ->
                        open.status() == OrderStatus.CANCELING
                            ? Futures.done()
                            : cancel(canceling, open)));
  }

  /** Whether it came too late or got no answer, the readings that follow tell what happened. */
  private CompletableFuture<Void> cancel(CallContext context, Order order) {
    return Failures.either(
        new OrderCanceler(adapter).cancel(context, order),
        canceled -> {},
        failure -> {
          if (!(failure instanceof OrderClosedException
              || failure instanceof OutcomeUnknownException)) {
            throw failure;
          }
        });
  }

  private CompletableFuture<Replacement> placeRest(
      CallContext context, Instrument instrument, Order ended) {
    BigDecimal filled = filled(ended);
    BigDecimal rest = request.quantity().subtract(filled);
    if (filled.signum() > 0 && rest.compareTo(OrderRules.leastQuantity(instrument)) < 0) {
      return completedFuture(new ReplacementValue(ended, Optional.empty()));
    }
    OrderRequest successor = request.toBuilder().quantity(rest).build();
    return placer
        .namingDuplicate(context, intent, placer.checkAndSend(context, successor, clientOrderId))
        .thenApply(placed -> new ReplacementValue(ended, Optional.of(placed)));
  }

  /** A broker's stop never trades itself, so it alone may lack a filled quantity. */
  private static BigDecimal filled(Order ended) {
    Optional<BigDecimal> implied =
        ended.status() == OrderStatus.FILLED
            ? ended.quantity()
            : Optional.of(BigDecimal.ZERO).filter(none -> ended.type() == OrderType.STOP_LIMIT);
    return Reported.required(
        ended.filledQuantity().or(() -> implied).orElse(null),
        "the filled quantity of order " + ended.id());
  }
}
