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
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/**
 * Makes a market order's worst price a limit that the matching engine keeps to. The price that a
 * market order signs is not known to be one.
 */
record WorstPrice(
    Session session,
    Instrument instrument,
    @Nullable ListedContract contract,
    OrderRequest request) {
  /** The part of the venue's price band to use, as the market moves while the order travels. */
  private static final BigDecimal SAFE_SHARE = new BigDecimal("0.9");

  private static final Duration BRIEFLY = Duration.ofSeconds(2);

  /** A limit beyond the venue's band would be refused, so a generous one is drawn in to it. */
  CompletableFuture<OrderRequest> asLimitOrder(CallContext context) {
    BigDecimal worst = request.worstPrice().orElseThrow();
    Optional<BigDecimal> band = optional(contract).flatMap(it -> it.priceBand(request.side()));
    if (band.isEmpty()) {
      return completedFuture(limitedTo(worst));
    }
    CompletableFuture<BigDecimal> market =
        request
            .triggerPrice()
            .map(CompletableFuture::completedFuture)
            .orElseGet(
                () ->
                    new OraclePrice(session, instrument.id())
                        .read(context.withDeadlineNoRetry(BRIEFLY), /* closing= */ false));
    return Futures.catching(
            market.thenApply(price -> within(band.get(), price, worst)),
            PerpwireException.class,
            unread -> completedFuture(worst))
        .thenApply(this::limitedTo);
  }

  private BigDecimal within(BigDecimal band, BigDecimal market, BigDecimal worst) {
    BigDecimal room = market.multiply(band).multiply(SAFE_SHARE);
    return request.side() == Side.BUY
        ? worst.min(instrument.roundPrice(market.add(room), RoundingMode.CEILING))
        : worst.max(instrument.roundPrice(market.subtract(room), RoundingMode.FLOOR));
  }

  private OrderRequest limitedTo(BigDecimal price) {
    OrderRequest.Builder limit =
        OrderRequest.limit(request.symbol(), request.side(), request.quantity(), price)
            .timeInForce(TimeInForce.IOC)
            .reduceOnly(request.reduceOnly());
    request
        .triggerPrice()
        .ifPresent(request.type() == OrderType.STOP_MARKET ? limit::stopAt : limit::takeProfitAt);
    return limit.build();
  }
}
