package dev.perpwire.internal.edgex;

import static dev.perpwire.internal.trading.Reported.nonZero;
import static dev.perpwire.internal.trading.Reported.required;

import dev.perpwire.PerpwireException;
import dev.perpwire.edgex.model.GetAccountAssetRequest;
import dev.perpwire.edgex.model.GetTickerRequest;
import dev.perpwire.internal.call.CallContext;
import dev.perpwire.internal.call.Futures;
import dev.perpwire.internal.session.Session;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;

/** Reads the price around which a market buy is signed. */
record OraclePrice(Session session, String contractId) {
  private static final Duration BRIEFLY = Duration.ofSeconds(2);

  /** A short must be closable without market data, so its price may come from the account. */
  CompletableFuture<BigDecimal> read(CallContext context, boolean closing) {
    return closing
        ? Futures.catching(
            fromTicker(context.withDeadlineNoRetry(BRIEFLY)),
            PerpwireException.class,
            failure -> fromAccount(context))
        : fromTicker(context);
  }

  private CompletableFuture<BigDecimal> fromTicker(CallContext context) {
    return session
        .send(context, GetTickerRequest.builder().contractId(contractId).build())
        .thenApply(tickers -> first(tickers.stream().map(it -> nonZero(it.oraclePrice()))));
  }

  private CompletableFuture<BigDecimal> fromAccount(CallContext context) {
    return session
        .send(context, GetAccountAssetRequest.builder().build())
        .thenApply(assets ->
            first(
                Stream.concat(
                    assets.oraclePriceList().stream()
                        .filter(price -> contractId.equals(price.contractId()))
                        .map(price -> nonZero(price.priceValue())),
                    assets.positionAssetList().stream()
                        .filter(position -> contractId.equals(position.contractId()))
                        .map(position -> nonZero(position.avgEntryPrice())))));
  }

  private static BigDecimal first(Stream<Optional<BigDecimal>> prices) {
    return required(prices.flatMap(Optional::stream).findFirst().orElse(null), "the oracle price");
  }
}
