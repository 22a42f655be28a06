package dev.perpwire.internal.edgex;

import static dev.perpwire.internal.trading.Reported.instant;
import static dev.perpwire.internal.trading.Reported.nonZero;
import static dev.perpwire.internal.trading.Reported.optional;
import static dev.perpwire.internal.trading.Reported.required;

import dev.perpwire.Candle;
import dev.perpwire.FundingRate;
import dev.perpwire.FundingSettlement;
import dev.perpwire.OrderBook;
import dev.perpwire.Ticker;
import dev.perpwire.edgex.model.EdgexBookLevel;
import dev.perpwire.edgex.model.EdgexFundingRate;
import dev.perpwire.edgex.model.EdgexKline;
import dev.perpwire.edgex.model.EdgexTicker;
import dev.perpwire.internal.value.CandleValue;
import dev.perpwire.internal.value.FundingRateValue;
import dev.perpwire.internal.value.FundingSettlementValue;
import dev.perpwire.internal.value.LevelValue;
import dev.perpwire.internal.value.TickerValue;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** Translates edgeX's market data into the trading API's. */
final class EdgexQuotes {
  private EdgexQuotes() {}

  static Ticker ticker(EdgexTicker ticker, String symbol) {
    return new TickerValue(
        symbol,
        nonZero(ticker.lastPrice()),
        /* bestBid= */ Optional.empty(),
        /* bestAsk= */ Optional.empty(),
        nonZero(ticker.open()),
        nonZero(ticker.high()),
        nonZero(ticker.low()),
        optional(ticker.size()),
        optional(ticker.openInterest()),
        Optional.empty(), // Its endTime is the end of a bucket, not of the prices.
        nonZero(ticker.markPrice())
            .or(() -> nonZero(ticker.oraclePrice())), // V1 marks to the oracle.
        nonZero(ticker.indexPrice()));
  }

  static FundingRate fundingRate(EdgexFundingRate funding, String symbol) {
    Optional<Instant> settled = instant(funding.fundingTime());
    Optional<Duration> interval =
        optional(funding.fundingRateIntervalMin()).filter(it -> it > 0).map(Duration::ofMinutes);
    boolean neverSettled = funding.fundingTime() != null && settled.isEmpty();
    return new FundingRateValue(
        symbol,
        neverSettled ? Optional.empty() : optional(funding.fundingRate()),
        optional(funding.forecastFundingRate()), // "predicted" is only the interest part.
        settled.flatMap(last -> interval.map(last::plus)),
        interval);
  }

  static FundingSettlement settlement(EdgexFundingRate funding, String symbol) {
    return new FundingSettlementValue(
        symbol,
        required(instant(funding.fundingTime()).orElse(null), "a settlement's time"),
        required(funding.fundingRate(), "a settlement's rate"));
  }

  static Candle candle(EdgexKline bar) {
    return new CandleValue(
        Instant.ofEpochMilli(required(bar.klineTime(), "a candle's time")),
        required(bar.open(), "a candle's open"),
        required(bar.high(), "a candle's high"),
        required(bar.low(), "a candle's low"),
        required(bar.close(), "a candle's close"),
        optional(bar.size()));
  }

  static List<OrderBook.Level> levels(List<EdgexBookLevel> levels, int depth) {
    return levels.stream()
        .limit(depth)
        .<OrderBook.Level>map(level -> new LevelValue(level.price(), level.size()))
        .toList();
  }
}
