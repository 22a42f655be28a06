package dev.perpwire.internal.trading;

import static java.util.concurrent.CompletableFuture.completedFuture;

import dev.perpwire.AbortedException;
import dev.perpwire.Instrument;
import dev.perpwire.InvalidOrderException;
import dev.perpwire.Order;
import dev.perpwire.OrderRequest;
import dev.perpwire.OutcomeUnknownException;
import dev.perpwire.PerpwireException;
import dev.perpwire.Position;
import dev.perpwire.PositionSide;
import dev.perpwire.Side;
import dev.perpwire.UnavailableException;
import dev.perpwire.internal.Failure;
import dev.perpwire.internal.call.CallContext;
import dev.perpwire.internal.call.Futures;
import dev.perpwire.internal.session.ClientOrderIds;
import dev.perpwire.internal.session.OrderIntent;
import dev.perpwire.internal.value.Refusals;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.EnumSet;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Takes an order from the request to the venue's answer: checks, leverage, and the one write. */
public final class OrderPlacer {
  /** Long enough for a burst of orders to share one look at the setting. */
  private static final Duration LEVERAGE_MAX_AGE = Duration.ofSeconds(10);

  private final Adapter adapter;

  public OrderPlacer(Adapter adapter) {
    this.adapter = adapter;
  }

  public CompletableFuture<Order> place(CallContext caller, OrderRequest request) {
    String id = ClientOrderIds.orNew(request.clientOrderId().orElse(null));
    return adapter
        .session()
        .placing(
            caller,
            OrderIntent.of(request.symbol(), id, request.reduceOnly()),
            context ->
                checked(context, request)
                    .thenCompose(instrument -> send(context, instrument, request, id)),
            OrderPlacer::liveId);
  }

  /** Closes some of a position at market. The venue alone judges the quantity. */
  CompletableFuture<Order> close(
      CallContext caller, Instrument instrument, Position position, BigDecimal quantity) {
    Side side = position.side() == PositionSide.LONG ? Side.SELL : Side.BUY;
    OrderRequest request =
        OrderRequest.market(instrument.symbol(), side, quantity).reduceOnly(true).build();
    String id = ClientOrderIds.orNew(null);
    Placement placement = new Placement(request, id, null, position.id().orElse(null));
    return adapter
        .session()
        .placing(
            caller,
            new OrderIntent(instrument.symbol(), id, OrderIntent.Effect.CLOSES_OUT),
            context -> adapter.orders().place(context, instrument, placement),
            OrderPlacer::liveId);
  }

  private static @Nullable String liveId(Order order) {
    return order.status().isFinal() ? null : order.id();
  }

  private CompletableFuture<Instrument> checked(CallContext context, OrderRequest request) {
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
    return leverageToSend(context, instrument, request)
        .thenApply(leverage -> new Placement(request, clientOrderId, leverage.orElse(null), null))
        .thenCompose(placement -> adapter.orders().place(context, instrument, placement));
  }

  private CompletableFuture<Optional<BigDecimal>> leverageToSend(
      CallContext context, Instrument instrument, OrderRequest request) {
    Optional<BigDecimal> wanted = request.leverage();
    boolean perOrder = adapter.orders().takesLeveragePerOrder();
    if (perOrder ? wanted.isPresent() || request.reduceOnly() : wanted.isEmpty()) {
      return completedFuture(wanted);
    }
    // A leverage that the order names must not rest on memory: another client may have changed it.
    Duration maxAge = perOrder ? LEVERAGE_MAX_AGE : Duration.ZERO;
    CompletableFuture<Optional<BigDecimal>> setting =
        adapter.account().leverage(context, instrument, Placement.positionSide(request), maxAge);
    if (perOrder) {
      return setting.thenApply(known -> Optional.of(known.orElseThrow(OrderPlacer::noLeverage)));
    }
    BigDecimal leverage = wanted.orElseThrow();
    // Reading the setting only saves a write, so its failure need not cost the order.
    return Futures.catching(
            setting, PerpwireException.class, unread -> completedFuture(Optional.empty()))
        .thenCompose(
            known ->
                known.filter(value -> value.compareTo(leverage) == 0).isPresent()
                    ? Futures.done()
                    : change(context.preparing(), instrument, leverage))
        .thenApply(set -> Optional.empty());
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
