package dev.perpwire.examples;

import dev.perpwire.Exchange;
import dev.perpwire.Feature;
import dev.perpwire.FundingRate;
import dev.perpwire.FundingSettlement;
import dev.perpwire.Market;
import dev.perpwire.Ticker;
import dev.perpwire.Venue;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Ranks the contracts of any number of venues by what their funding pays in a year. */
final class FundingScanner {
  private static final BigDecimal MINUTES_A_YEAR = BigDecimal.valueOf(365 * 24 * 60);

  /**
   * A contract's coming rate, scaled to a year.
   *
   * @param lastDay the sum of the rates that it really paid in the last 24 hours
   */
  record Carry(Venue venue, String symbol, BigDecimal yearly, BigDecimal lastDay) {}

  private FundingScanner() {}

  /** The highest rates, positive or negative, among the contracts that have a price. */
  static List<Carry> best(List<Exchange> exchanges, int count, Instant now) {
    return exchanges.stream()
        .filter(exchange -> exchange.venue().supports(Feature.FUNDING_RATE))
        .flatMap(exchange -> best(exchange, count, now))
        .sorted(Comparator.comparing((Carry carry) -> carry.yearly().abs()).reversed())
        .limit(count)
        .toList();
  }

  private static Stream<Carry> best(Exchange exchange, int count, Instant now) {
    Market market = exchange.market();
    List<String> priced =
        market.tickers().stream()
            .filter(it -> it.lastPrice().isPresent())
            .map(Ticker::symbol)
            .toList();
    return market.fundingRates().stream()
        .filter(rate -> priced.contains(rate.symbol()))
        .filter(rate -> rate.nextRate().isPresent() && rate.interval().isPresent())
        .sorted(Comparator.comparing((FundingRate rate) -> yearly(rate).abs()).reversed())
        .limit(count)
        .map(rate ->
            new Carry(
                exchange.venue(),
                rate.symbol(),
                yearly(rate),
                lastDay(market, rate.symbol(), now)));
  }

  /** The same rate pays twice as much every four hours as it does every eight. */
  private static BigDecimal yearly(FundingRate rate) {
    BigDecimal minutes = BigDecimal.valueOf(rate.interval().orElseThrow().toMinutes());
    return rate.nextRate()
        .orElseThrow()
        .multiply(MINUTES_A_YEAR)
        .divide(minutes, MathContext.DECIMAL64);
  }

  private static BigDecimal lastDay(Market market, String symbol, Instant now) {
    return market.fundingHistory(symbol, now.minus(Duration.ofDays(1)), now).stream()
        .map(FundingSettlement::rate)
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }
}
