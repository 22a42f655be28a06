package dev.perpwire.internal.broker;

import static dev.perpwire.internal.trading.Reported.instant;
import static dev.perpwire.internal.trading.Reported.optional;
import static java.util.concurrent.CompletableFuture.completedFuture;

import dev.perpwire.AbortedException;
import dev.perpwire.FundingRate;
import dev.perpwire.FundingSettlement;
import dev.perpwire.Instrument;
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
import dev.perpwire.internal.paging.Pages;
import dev.perpwire.internal.session.Session;
import dev.perpwire.internal.trading.Reported;
import dev.perpwire.internal.value.FundingRateValue;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One look at the funding of some contracts. The contract summaries hold the rates, but a broker
 * may not serve them, and another call then gives the coming ones. No call states the true
 * interval, so that is measured between settlements.
 */
record BrokerFunding(
    Session session, DisplayNames names, CallContext context, List<Instrument> instruments) {
  /** Two settlements of any running contract lie within this time. */
  private static final Duration RECENT = Duration.ofDays(2);

  /** In the order of the contracts, without those that the venue does not mention. */
  CompletableFuture<List<FundingRate>> read() {
    return orElse(fromSummaries().thenCompose(this::completed), failure -> comingRates(List.of()))
        .thenCompose(rates ->
            recentSettlements(rates)
                .thenApply(
                    recent -> rates.stream().map(rate -> withHistory(rate, recent)).toList()));
  }

  private CompletableFuture<List<FundingRate>> fromSummaries() {
    return session
        .send(context, ListContractsRequest.builder().build())
        .thenApply(all -> Reported.each(instruments, all, this::symbolOf, BrokerFunding::rate));
  }

  /** A row that the server failed to fill has the display name in both fields. */
  private @Nullable String symbolOf(ContractSummary row) {
    boolean hasBothNames = row.symbolName() != null && !row.symbolName().equals(row.symbol());
    return hasBothNames ? row.symbol() : names.symbolOf(row.symbol());
  }

  private CompletableFuture<List<FundingRate>> completed(List<FundingRate> summaries) {
    if (summaries.stream().filter(it -> it.nextRate().isPresent()).count() == instruments.size()) {
      return completedFuture(summaries);
    }
    CompletableFuture<List<FundingRate>> both = comingRates(summaries);
    return summaries.isEmpty() ? both : orElse(both, failure -> completedFuture(summaries));
  }

  /** Fills in what the summaries lack. */
  private CompletableFuture<List<FundingRate>> comingRates(List<FundingRate> summaries) {
    Map<String, FundingRate> rates = new HashMap<>();
    summaries.forEach(summary -> rates.put(summary.symbol(), summary));
    return session
        .send(context, ListFundingRatesRequest.builder().symbol(onlySymbol()).build())
        .thenApply(all -> {
          for (FundingRate coming :
              Reported.each(instruments, all, CurrentFunding::symbol, BrokerFunding::rate)) {
            rates.merge(coming.symbol(), coming, BrokerFunding::merged);
          }
          return instruments.stream()
              .flatMap(it -> optional(rates.get(it.symbol())).stream())
              .toList();
        });
  }

  /** Up to two settlements of each contract, newest first. A broker may serve none. */
  private CompletableFuture<Map<String, List<FundingSettlement>>> recentSettlements(
      List<FundingRate> rates) {
    Map<String, List<FundingSettlement>> recent = new HashMap<>();
    List<FundingRate> running = rates.stream().filter(it -> it.nextTime().isPresent()).toList();
    if (running.isEmpty()) {
      return completedFuture(recent);
    }
    Instant horizon = running.get(0).nextTime().orElseThrow().minus(RECENT);
    Set<String> wanted =
        running.stream().map(FundingRate::symbol).collect(Collectors.toCollection(HashSet::new));
    ListFundingHistoryRequest request =
        ListFundingHistoryRequest.builder().symbol(onlySymbol()).build();
    CompletableFuture<Void> scan =
        Pages.scan(
            context,
            Pages.map(session.pages(request, SettledFunding.class), BrokerQuotes::settlement),
            settled -> {
              if (wanted.contains(settled.symbol())) {
                List<FundingSettlement> own =
                    recent.computeIfAbsent(settled.symbol(), symbol -> new ArrayList<>());
                own.add(settled);
                if (own.size() == 2) {
                  wanted.remove(settled.symbol());
                }
              }
              return !wanted.isEmpty() && settled.time().isAfter(horizon);
            });
    return orElse(scan, failure -> Futures.done()).thenApply(done -> recent);
  }

  private @Nullable String onlySymbol() {
    return instruments.size() == 1 ? instruments.get(0).symbol() : null;
  }

  /** With no funding record, the server fills in zeros for both rates and the time. */
  private static FundingRate rate(ContractSummary summary, String symbol) {
    Long seconds = summary.nextFundingRateTs();
    boolean noRecord = seconds != null && seconds == 0;
    return new FundingRateValue(
        symbol,
        noRecord ? Optional.empty() : optional(summary.fundingRate()),
        noRecord ? Optional.empty() : optional(summary.nextFundingRate()),
        optional(seconds).flatMap(time -> instant(TimeUnit.SECONDS.toMillis(time))),
        Optional.empty());
  }

  private static FundingRate rate(CurrentFunding coming, String symbol) {
    return new FundingRateValue(
        symbol,
        Optional.empty(),
        optional(coming.rate()),
        instant(coming.intervalEnd()),
        Optional.empty());
  }

  private static FundingRate merged(FundingRate summary, FundingRate coming) {
    return new FundingRateValue(
        summary.symbol(),
        summary.lastRate(),
        summary.nextRate().or(coming::nextRate),
        summary.nextTime().or(coming::nextTime),
        Optional.empty());
  }

  /** Gaps that differ mean a late record or a new schedule, and then no interval is given. */
  private static FundingRate withHistory(
      FundingRate rate, Map<String, List<FundingSettlement>> recent) {
    List<FundingSettlement> settled = recent.getOrDefault(rate.symbol(), List.of());
    List<Instant> times =
        Stream.concat(rate.nextTime().stream(), settled.stream().map(FundingSettlement::time))
            .toList();
    List<Duration> gaps =
        IntStream.range(1, times.size())
            .mapToObj(i ->
                Duration.between(times.get(i), times.get(i - 1))
                    .plusSeconds(30)
                    .truncatedTo(ChronoUnit.MINUTES))
            .distinct()
            .toList();
    return new FundingRateValue(
        rate.symbol(),
        rate.lastRate().or(() -> settled.stream().findFirst().map(FundingSettlement::rate)),
        rate.nextRate(),
        rate.nextTime(),
        gaps.stream().filter(gap -> gaps.size() == 1 && gap.toMinutes() > 0).findAny());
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
