package dev.perpwire.internal.trading;

import static java.util.concurrent.CompletableFuture.completedFuture;

import dev.perpwire.AbortedException;
import dev.perpwire.DuplicateOrderException;
import dev.perpwire.Instrument;
import dev.perpwire.InvalidOrderException;
import dev.perpwire.Order;
import dev.perpwire.OrderRequest;
import dev.perpwire.OutcomeUnknownException;
import dev.perpwire.PerpwireException;
import dev.perpwire.PositionSide;
import dev.perpwire.UnavailableException;
import dev.perpwire.internal.Failure;
import dev.perpwire.internal.call.CallContext;
import dev.perpwire.internal.call.Futures;
import dev.perpwire.internal.call.Rank;
import dev.perpwire.internal.session.OrderIntent;
import dev.perpwire.internal.session.Placements;
import dev.perpwire.internal.value.Refusals;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.EnumSet;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Checks an order and sets its leverage: the second step of {@link Placements}. */
public final class OrderPlacer {
  /** Long enough for a burst of orders to share one look at the setting. */
  private static final Duration LEVERAGE_MAX_AGE = Duration.ofSeconds(10);

  private final Adapter adapter;
  private final Placements placements;

  public OrderPlacer(Adapter adapter) {
    this.adapter = adapter;
    placements = adapter.session().placements();
  }

  public CompletableFuture<Order> place(CallContext caller, OrderRequest request) {
    String id = placements.clientOrderId(request.clientOrderId().orElse(null));
    OrderIntent intent = OrderIntent.of(request, id);
    CompletableFuture<Order> placed =
        placements.admit(
            caller, intent, context -> checkAndSend(context, request, id), OrderPlacer::liveId);
    return namingDuplicate(caller, intent, placed);
  }

  /** For an order that has been admitted. */
  CompletableFuture<Order> checkAndSend(CallContext context, OrderRequest request, String id) {
    return checked(context, request)
        .thenCompose(instrument -> send(context, instrument, request, id));
  }

  /** Adds the earlier order to a refusal as a duplicate. */
  CompletableFuture<Order> namingDuplicate(
      CallContext caller, OrderIntent intent, CompletableFuture<Order> placed) {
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
            instrument.symbol(), placement.clientOrderId(), OrderIntent.Effect.CLOSES_OUT),
        context -> write(context, instrument, placement),
        OrderPlacer::liveId);
  }

  static @Nullable String liveId(Order order) {
    return order.status().isFinal() ? null : order.id();
  }

  /** The contract, once the order has passed its rules. */
  CompletableFuture<Instrument> checked(CallContext context, OrderRequest request) {
    Listing<?> listing = adapter.listing();
    String symbol = request.symbol();
    Consumer<Instrument> rules =
        instrument -> {
          // The venue's own minimum goes first, as the quantity that it suggests meets both.
          adapter.orders().check(instrument, request);
          OrderRules.check(instrument, request);
        };
    if (!request.reduceOnly()) {
      return listing.passing(context, symbol, rules);
    }
    return OwnContracts.find(context, adapter, symbol)
        .thenCompose(
            instrument -> {
              if (instrument instanceof UnlistedInstrument || listing.hasLeft(symbol)) {
                adapter.orders().check(instrument, request);
                return completedFuture(instrument);
              }
              return listing.passing(context, symbol, rules);
            });
  }

  private CompletableFuture<Order> send(
      CallContext context, Instrument instrument, OrderRequest request, String clientOrderId) {
    Function<@Nullable BigDecimal, CompletableFuture<Order>> withLeverage =
        leverage ->
            write(context, instrument, new Placement(request, clientOrderId, leverage, null));
    BigDecimal wanted = request.leverage().orElse(null);
    PositionSide side = Placement.positionSide(request);
    if (!adapter.orders().takesLeveragePerOrder()) {
      return wanted == null
          ? withLeverage.apply(null)
          : atLeverage(context, instrument, side, wanted, () -> withLeverage.apply(null));
    }
    return wanted != null || request.reduceOnly()
        ? withLeverage.apply(wanted)
        : adapter
            .account()
            .leverage(context, instrument, side, LEVERAGE_MAX_AGE)
            .thenCompose(known -> withLeverage.apply(known.orElseThrow(OrderPlacer::noLeverage)));
  }

  private CompletableFuture<Order> write(
      CallContext context, Instrument instrument, Placement placement) {
    return adapter
        .listing()
        .rereadingIfRefused(adapter.orders().place(context, instrument, placement));
  }

  /** Places an order once the contract's setting is the leverage that it names. */
  private CompletableFuture<Order> atLeverage(
      CallContext context,
      Instrument instrument,
      PositionSide side,
      BigDecimal leverage,
      Supplier<CompletableFuture<Order>> place) {
    // The setting must not rest on memory, as another client may have changed it. But reading it
    // only saves a write, so a failure need not cost the order.
    return Futures.catching(
            adapter.account().leverage(context, instrument, side, Duration.ZERO),
            PerpwireException.class,
            unread -> completedFuture(Optional.empty()))
        .thenCompose(
            known -> {
              if (known.filter(value -> value.compareTo(leverage) == 0).isPresent()) {
                return place.get();
              }
              String note =
                  "The leverage of %s was changed%s to %s first, and stays so"
                      .formatted(
                          instrument.symbol(),
                          known.map(it -> " from " + it.toPlainString()).orElse(""),
                          leverage.toPlainString());
              return change(context.stillCancellable(), instrument, leverage)
                  .thenCompose(changed -> Failures.noting(note, place));
            });
  }

  /** The refusal stands whether or not the earlier order can be read. */
  private CompletableFuture<Order> withExisting(
      CallContext caller, String symbol, String clientOrderId, DuplicateOrderException duplicate) {
    CallContext context =
        caller
            .withoutSendDeadline()
            .withRank(Rank.ORDER)
            .withDeadlineNoRetry(adapter.session().resolveTimeout());
    Failure failure = Failure.wrapping(duplicate.getMessage(), duplicate);
    return Futures.attempt(
            () ->
                adapter
                    .orders()
                    .get(context, adapter.listing().used(symbol), OrderKey.clientId(clientOrderId)))
        .handle(
            (existing, unread) ->
                unread == null ? new DuplicateOrderException(failure, existing) : duplicate)
        .thenCompose(CompletableFuture::failedFuture);
  }

  private CompletableFuture<Void> change(
      CallContext context, Instrument instrument, BigDecimal leverage) {
    // The change is in doubt, but the order is not: it was never sent.
    return Futures.catching(
        adapter
            .account()
            .setLeverage(context, instrument, EnumSet.allOf(PositionSide.class), leverage),
        OutcomeUnknownException.class,
        open -> {
          Failure failure = Failure.wrapping("The order was not sent. " + open.getMessage(), open);
          throw context.isAborted()
              ? new AbortedException(failure)
              : new UnavailableException(failure);
        });
  }

  private static InvalidOrderException noLeverage() {
    return Refusals.invalidOrder(
        "This venue needs a leverage for an opening order: give the order one, or call"
            + " account().setLeverage first");
  }
}
