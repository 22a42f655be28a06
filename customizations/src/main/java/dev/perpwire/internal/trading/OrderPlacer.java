package dev.perpwire.internal.trading;

import static java.util.concurrent.CompletableFuture.completedFuture;

import dev.perpwire.DuplicateOrderException;
import dev.perpwire.Instrument;
import dev.perpwire.InvalidOrderException;
import dev.perpwire.Order;
import dev.perpwire.OrderRequest;
import dev.perpwire.internal.Failure;
import dev.perpwire.internal.call.CallContext;
import dev.perpwire.internal.call.Futures;
import dev.perpwire.internal.call.Rank;
import dev.perpwire.internal.session.OrderIntent;
import dev.perpwire.internal.session.OrderTerms;
import dev.perpwire.internal.session.Placements;
import dev.perpwire.internal.value.Refusals;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** Checks an order, reads what it needs and sends it: the second step of {@link Placements}. */
public final class OrderPlacer {
  /** Long enough for a burst of orders to share one look at the setting. */
  private static final Duration LEVERAGE_MAX_AGE = Duration.ofSeconds(10);

  private final Adapter adapter;
  private final Placements placements;

  public OrderPlacer(Adapter adapter) {
    this.adapter = adapter;
    placements = adapter.session().placements();
  }

  /** {@code check} throws if the venue lacks a feature that the order needs. */
  public CompletableFuture<Order> place(CallContext caller, OrderRequest request, Runnable check) {
    String id = placements.clientOrderId(request.clientOrderId().orElse(null));
    OrderIntent intent = OrderIntent.of(request, id, null);
    CompletableFuture<Order> placed =
        placements.admit(
            caller,
            intent,
            check,
            context -> checkAndSend(context, request, id),
            OrderPlacer::liveId);
    return namingDuplicate(caller, intent, placed);
  }

  private CompletableFuture<Order> checkAndSend(
      CallContext context, OrderRequest request, String id) {
    return CheckedOrder.of(context, adapter, request, id)
        .thenCompose(order ->
            LeverageChange.of(context, adapter, order)
                .thenCompose(change -> change.before(context, () -> send(context, order))));
  }

  private CompletableFuture<Order> send(CallContext context, CheckedOrder order) {
    BigDecimal quantity = order.request().quantity();
    StopDirection direction = new StopDirection(adapter, order);
    return prepare(context, order, null)
        .thenCompose(ready ->
            direction.isInQuestion()
                // The price is read after the wait for the budget, or it could be a minute old.
                ? adapter
                    .session()
                    .prepaying(
                        context,
                        Placements.ORDER_WEIGHT,
                        paid ->
                            direction
                                .requireAhead(context)
                                .thenCompose(
                                    ahead -> ready.send(context.withPrepaid(paid), quantity)))
                : ready.send(context, quantity));
  }

  /** {@code succeeds} is the order that it replaces, in the dialect's model. */
  public CompletableFuture<ReadyOrder> prepare(
      CallContext context, CheckedOrder order, @Nullable Object succeeds) {
    StopDirection direction = new StopDirection(adapter, order);
    return leverageToSend(context, order)
        .thenApply(it ->
            new Placement(order.request(), order.clientOrderId(), it.orElse(null), null, succeeds))
        .thenCompose(placement -> prepare(context, order.instrument(), placement))
        .thenApply(ready ->
            (sending, quantity) ->
                ready
                    .send(sending, quantity)
                    .thenCompose(placed -> direction.confirm(sending, placed)));
  }

  /** Adds the earlier order to a refusal as a duplicate. */
  <T> CompletableFuture<T> namingDuplicate(
      CallContext caller, OrderIntent intent, CompletableFuture<T> placed) {
    return Futures.catching(
        placed,
        DuplicateOrderException.class,
        duplicate -> withExisting(caller, intent.symbol(), intent.clientOrderId(), duplicate));
  }

  /** Sends an order that closes some of a position. The venue alone judges it. */
  CompletableFuture<Order> close(CallContext caller, Instrument instrument, Placement placement) {
    return placements.admit(
        caller,
        new OrderIntent(
            instrument.symbol(),
            placement.clientOrderId(),
            OrderIntent.Effect.CLOSES_OUT,
            OrderTerms.of(placement.request()),
            placement.request()),
        () -> {},
        context ->
            prepare(context, instrument, placement)
                .thenCompose(ready -> ready.send(context, placement.request().quantity())),
        OrderPlacer::liveId);
  }

  public static @Nullable String liveId(Order order) {
    return order.status().isFinal() ? null : order.id();
  }

  private CompletableFuture<Optional<BigDecimal>> leverageToSend(
      CallContext context, CheckedOrder order) {
    OrderRequest request = order.request();
    if (!adapter.orders().takesLeveragePerOrder()) {
      return completedFuture(Optional.empty());
    }
    return request.leverage().isPresent() || request.reduceOnly()
        ? completedFuture(request.leverage())
        : adapter
            .account()
            .leverage(
                context, order.instrument(), Placement.positionSide(request), LEVERAGE_MAX_AGE)
            .thenApply(known -> Optional.of(known.orElseThrow(OrderPlacer::noLeverage)));
  }

  private CompletableFuture<ReadyOrder> prepare(
      CallContext context, Instrument instrument, Placement placement) {
    return adapter
        .orders()
        .prepare(context, instrument, placement)
        .thenApply(ready ->
            (sending, quantity) -> {
              sending.trail().ifPresent(it -> it.sendingOnly(quantity));
              return answered(ready.send(sending, quantity));
            });
  }

  private CompletableFuture<Order> answered(CompletableFuture<Order> sent) {
    return adapter
        .listing()
        .rereadingIfRefused(sent)
        .thenApply(placed -> {
          adapter.session().ownOrders().replied(placed);
          return placed;
        });
  }

  /** The refusal stands whether or not the earlier order can be read. */
  private <T> CompletableFuture<T> withExisting(
      CallContext caller, String symbol, String clientOrderId, DuplicateOrderException duplicate) {
    CallContext context =
        caller
            .withoutSendDeadline()
            .withRank(Rank.ORDER)
            .withDeadlineNoRetry(adapter.session().resolveTimeout());
    Failure failure = Failure.wrapping(duplicate.getMessage(), duplicate);
    return Futures.attempt(() ->
            adapter
                .orders()
                .get(context, adapter.listing().used(symbol), OrderKey.clientId(clientOrderId)))
        .handle((existing, unread) ->
            unread == null ? new DuplicateOrderException(failure, existing) : duplicate)
        .thenCompose(CompletableFuture::failedFuture);
  }

  private static InvalidOrderException noLeverage() {
    return Refusals.invalidOrder(
        "This venue needs a leverage for an opening order: give the order one, or call"
            + " account().setLeverage first");
  }
}
