package dev.perpwire.internal.trading;

import static java.util.concurrent.CompletableFuture.completedFuture;

import dev.perpwire.AbortedException;
import dev.perpwire.Instrument;
import dev.perpwire.InvalidOrderException;
import dev.perpwire.Order;
import dev.perpwire.OrderRequest;
import dev.perpwire.OrderStatus;
import dev.perpwire.OutcomeUnknownException;
import dev.perpwire.PerpwireException;
import dev.perpwire.PositionSide;
import dev.perpwire.Side;
import dev.perpwire.UnavailableException;
import dev.perpwire.Venue;
import dev.perpwire.internal.Failure;
import dev.perpwire.internal.call.CallContext;
import dev.perpwire.internal.call.Futures;
import dev.perpwire.internal.session.ClientOrderIds;
import dev.perpwire.internal.value.OrderValue;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.EnumSet;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * An order that has passed the checks and is ready to send.
 *
 * @param leverage what to send with it; null if the venue needs none
 */
public record Placement(OrderRequest request, String clientOrderId, @Nullable BigDecimal leverage) {
  /** Long enough for a burst of orders to share one look at the setting. */
  private static final Duration LEVERAGE_MAX_AGE = Duration.ofSeconds(10);

  public static CompletableFuture<Order> place(
      CallContext context, Venue venue, Adapter adapter, OrderRequest request) {
    String clientOrderId = ClientOrderIds.orNew(request.clientOrderId().orElse(null));
    Consumer<Instrument> rules =
        instrument -> {
          // The venue's own minimum goes first, as the quantity that it suggests meets both.
          adapter.orders().check(instrument, request);
          OrderRules.check(instrument, request);
        };
    return adapter
        .listing()
        .passing(context, request.symbol(), rules)
        .thenCompose(
            instrument ->
                leverageToSend(context, venue, adapter, instrument, request)
                    .thenApply(sent -> new Placement(request, clientOrderId, sent.orElse(null)))
                    .thenCompose(ready -> adapter.orders().place(context, instrument, ready)));
  }

  /** The position that the order opens or closes. */
  public static PositionSide positionSide(OrderRequest request) {
    return (request.side() == Side.BUY) != request.reduceOnly()
        ? PositionSide.LONG
        : PositionSide.SHORT;
  }

  /** The order as sent, for a venue that answers with little more than an id. */
  public Order accepted(String orderId, Instrument instrument) {
    return new OrderValue(
        orderId,
        Optional.of(clientOrderId),
        instrument.symbol(),
        request.type(),
        OrderStatus.UNKNOWN,
        Optional.of(request.side()),
        Optional.of(request.quantity()),
        request.price(),
        request.triggerPrice(),
        Optional.of(request.timeInForce()),
        Optional.of(request.reduceOnly()),
        Optional.empty(),
        Optional.empty(),
        Optional.empty(),
        Optional.empty());
  }

  private static CompletableFuture<Optional<BigDecimal>> leverageToSend(
      CallContext context,
      Venue venue,
      Adapter adapter,
      Instrument instrument,
      OrderRequest request) {
    Optional<BigDecimal> wanted = request.leverage();
    boolean perOrder = adapter.orders().takesLeveragePerOrder();
    if (perOrder ? wanted.isPresent() || request.reduceOnly() : wanted.isEmpty()) {
      return completedFuture(wanted);
    }
    AccountAdapter account = adapter.account();
    // A leverage that the order names must not rest on memory: another client may have changed it.
    Duration maxAge = perOrder ? LEVERAGE_MAX_AGE : Duration.ZERO;
    CompletableFuture<Optional<BigDecimal>> setting =
        account.leverage(context, instrument, positionSide(request), maxAge);
    if (perOrder) {
      return setting.thenApply(known -> Optional.of(known.orElseThrow(() -> noLeverage(venue))));
    }
    BigDecimal leverage = wanted.orElseThrow();
    // Reading the setting only saves a write, so its failure need not cost the order.
    return Futures.catching(
            setting, PerpwireException.class, unread -> completedFuture(Optional.empty()))
        .thenCompose(
            known ->
                known.filter(value -> value.compareTo(leverage) == 0).isPresent()
                    ? Futures.done()
                    : change(context, account, instrument, leverage))
        .thenApply(set -> Optional.empty());
  }

  private static CompletableFuture<Void> change(
      CallContext context, AccountAdapter account, Instrument instrument, BigDecimal leverage) {
    // The change is in doubt, but the order is not: it was never sent.
    return Futures.catching(
        account.setLeverage(context, instrument, EnumSet.allOf(PositionSide.class), leverage),
        OutcomeUnknownException.class,
        open -> {
          Failure failure = Failure.wrapping("The order was not sent. " + open.getMessage(), open);
          throw context.isAborted()
              ? new AbortedException(failure)
              : new UnavailableException(failure);
        });
  }

  private static InvalidOrderException noLeverage(Venue venue) {
    return OrderRules.refusal(
        "%s needs a leverage for an opening order: give the order one, or call"
            + " account().setLeverage first",
        venue);
  }
}
