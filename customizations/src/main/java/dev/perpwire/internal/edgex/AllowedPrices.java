package dev.perpwire.internal.edgex;

import static dev.perpwire.internal.trading.Reported.optional;
import static java.util.concurrent.CompletableFuture.completedFuture;

import dev.perpwire.Instrument;
import dev.perpwire.OrderRequest;
import dev.perpwire.OrderType;
import dev.perpwire.PerpwireException;
import dev.perpwire.Side;
import dev.perpwire.TimeInForce;
import dev.perpwire.internal.call.CallContext;
import dev.perpwire.internal.call.Futures;
import dev.perpwire.internal.session.Session;
import dev.perpwire.internal.trading.MarketAdapter;
import dev.perpwire.internal.value.Refusals;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/**
 * The prices that edgeX lets a limit order have: within a band around the market, and within a
 * narrower range while a stock's exchange is shut. What cannot be read is left to the venue.
 */
record AllowedPrices(
    Session session,
    MarketAdapter market,
    Instrument instrument,
    @Nullable ListedContract contract) {

  /** The part of the band to use, as the market moves while the order travels. */
  private static final BigDecimal SAFE_SHARE = new BigDecimal("0.9");

  private static final Duration BRIEFLY = Duration.ofSeconds(2);

  /**
   * Makes a market order's worst price a limit that the matching engine keeps to. The price that a
   * market order signs is not known to be one. A generous limit is drawn in to what is allowed.
   */
  CompletableFuture<OrderRequest> limited(CallContext context, OrderRequest request) {
    if (request.worstPrice().isEmpty()) {
      return completedFuture(request);
    }
    return inBand(context, request, request.worstPrice().get())
        .thenCompose(worst -> inRange(context, request, worst))
        .thenApply(price -> limitedTo(request, price));
  }

  /** Refuses a limit order on a stock that lies outside the range. */
  CompletableFuture<Void> check(CallContext context, OrderRequest request) {
    if (contract == null || !contract.isStock() || request.type() != OrderType.LIMIT) {
      return Futures.done();
    }
    BigDecimal price = request.price().orElseThrow();
    return range(context)
        .thenAccept(stated ->
            stated
                .filter(it -> price.compareTo(it.low()) < 0 || price.compareTo(it.high()) > 0)
                .ifPresent(it -> {
                  throw Refusals.invalidOrder(
                      "price %s is outside the range of %s to %s that holds on %s now",
                      price, it.low(), it.high(), instrument.symbol());
                }));
  }

  private CompletableFuture<BigDecimal> inBand(
      CallContext context, OrderRequest request, BigDecimal worst) {
    Optional<BigDecimal> band = optional(contract).flatMap(it -> it.priceBand(request.side()));
    if (band.isEmpty()) {
      return completedFuture(worst);
    }
    CompletableFuture<BigDecimal> middle =
        request
            .triggerPrice()
            .map(CompletableFuture::completedFuture)
            .orElseGet(() ->
                new OraclePrice(session, instrument.id())
                    .read(context.withDeadlineNoRetry(BRIEFLY), /* closing= */ false));
    return Futures.catching(
        middle.thenApply(price -> {
          BigDecimal room = price.multiply(band.get()).multiply(SAFE_SHARE);
          return request.side() == Side.BUY
              ? worst.min(instrument.roundPrice(price.add(room), RoundingMode.CEILING))
              : worst.max(instrument.roundPrice(price.subtract(room), RoundingMode.FLOOR));
        }),
        PerpwireException.class,
        unread -> completedFuture(worst));
  }

  /** Today's range says nothing of the day on which a stop fires. */
  private CompletableFuture<BigDecimal> inRange(
      CallContext context, OrderRequest request, BigDecimal worst) {
    if (request.triggerPrice().isPresent()) {
      return completedFuture(worst);
    }
    Side side = request.side();
    return range(context)
        .thenApply(stated ->
            stated
                .map(range -> range.furthest(side, instrument))
                .map(edge -> side == Side.BUY ? worst.min(edge) : worst.max(edge))
                .orElse(worst));
  }

  private CompletableFuture<Optional<MarketAdapter.PriceRange>> range(CallContext context) {
    return market
        .priceRange(context.withDeadlineNoRetry(BRIEFLY), instrument)
        .exceptionally(unread -> Optional.empty());
  }

  private static OrderRequest limitedTo(OrderRequest request, BigDecimal price) {
    OrderRequest.Builder limit =
        OrderRequest.limit(request.symbol(), request.side(), request.quantity(), price)
            .timeInForce(TimeInForce.IOC)
            .reduceOnly(request.reduceOnly());
    request
        .triggerPrice()
        .ifPresent(request.type() == OrderType.STOP_MARKET ? limit::stopAt : limit::takeProfitAt);
    request.attachedStopLoss().ifPresent(limit::attachStopLoss);
    request.attachedTakeProfit().ifPresent(limit::attachTakeProfit);
    return limit.build();
  }
}
