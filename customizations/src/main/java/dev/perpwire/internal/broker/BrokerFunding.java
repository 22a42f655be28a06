package dev.perpwire.internal.broker;

import static dev.perpwire.internal.trading.Reported.instant;
import static dev.perpwire.internal.trading.Reported.only;
import static dev.perpwire.internal.trading.Reported.optional;
import static java.util.concurrent.CompletableFuture.completedFuture;

import dev.perpwire.AbortedException;
import dev.perpwire.FundingRate;
import dev.perpwire.PerpwireException;
import dev.perpwire.RateLimitException;
import dev.perpwire.broker.model.ContractSummary;
import dev.perpwire.broker.model.CurrentFunding;
import dev.perpwire.broker.model.ListContractsRequest;
import dev.perpwire.broker.model.ListFundingHistoryRequest;
import dev.perpwire.broker.model.ListFundingRatesRequest;
import dev.perpwire.broker.model.SettledFunding;
import dev.perpwire.internal.call.CallContext;
import dev.perpwire.internal.call.Futures;
import dev.perpwire.internal.session.Session;
import dev.perpwire.internal.value.FundingRateValue;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;

/**
 * One look at a contract's funding. The contract summaries hold every figure, but a broker may not
 * serve them; two other calls then share the work.
 */
record BrokerFunding(Session session, CallContext context, String symbol) {
  CompletableFuture<FundingRate> read() {
    return orElse(
        fromSummary().thenCompose(this::completed), failure -> fromFundingCalls(Optional.empty()));
  }

  private CompletableFuture<FundingRate> completed(FundingRate summary) {
    return summary.nextRate().isPresent()
        ? completedFuture(summary)
        : orElse(fromFundingCalls(summary.lastRate()), failure -> completedFuture(summary));
  }

  private CompletableFuture<FundingRate> fromSummary() {
    return session
        .send(context, ListContractsRequest.builder().build())
        .thenApply(all -> only(symbol, all, ContractSummary::symbol, "the summary"))
        .thenApply(
            summary ->
                new FundingRateValue(
                    symbol,
                    optional(summary.fundingRate()),
                    optional(summary.nextFundingRate()),
                    optional(summary.nextFundingRateTs())
                        .flatMap(seconds -> instant(TimeUnit.SECONDS.toMillis(seconds)))));
  }

  private CompletableFuture<FundingRate> fromFundingCalls(Optional<BigDecimal> knownLast) {
    return session
        .send(context, ListFundingRatesRequest.builder().symbol(symbol).build())
        .thenApply(all -> only(symbol, all, CurrentFunding::symbol, "the funding rate"))
        .thenCompose(
            coming ->
                (knownLast.isPresent() ? completedFuture(knownLast) : lastSettled())
                    .thenApply(
                        last ->
                            new FundingRateValue(
                                symbol,
                                last,
                                optional(coming.rate()),
                                instant(coming.intervalEnd()))));
  }

  private CompletableFuture<Optional<BigDecimal>> lastSettled() {
    return orElse(
        session
            .send(context, ListFundingHistoryRequest.builder().symbol(symbol).limit(1).build())
            .thenApply(all -> only(symbol, all, SettledFunding::symbol, "the last settlement"))
            .thenApply(settled -> optional(settled.settleRate())),
        failure -> completedFuture(Optional.empty()));
  }

  /** Brokers answer a call that they lack in many ways. Being told to stop is not one of them. */
  private static <T> CompletableFuture<T> orElse(
      CompletableFuture<T> call, Function<PerpwireException, CompletableFuture<T>> otherwise) {
    return Futures.catching(
        call,
        PerpwireException.class,
        failure ->
            failure instanceof RateLimitException || failure instanceof AbortedException
                ? call
                : otherwise.apply(failure));
  }
}
