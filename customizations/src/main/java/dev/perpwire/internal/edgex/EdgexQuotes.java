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
    // It gets no time: endTime is the end of a bucket, not of the prices.
    return TickerValue.builder()
        .symbol(symbol)
        .lastPrice(nonZero(ticker.lastPrice()))
        .open(nonZero(ticker.open()))
        .high(nonZero(ticker.high()))
        .low(nonZero(ticker.low()))
        .volume(optional(ticker.size()))
        .openInterest(optional(ticker.openInterest()))
        // V1 marks to the oracle.
        .markPrice(nonZero(ticker.markPrice()).or(() -> nonZero(ticker.oraclePrice())))
        .indexPrice(nonZero(ticker.indexPrice()))
        .build();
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
    return CandleValue.builder()
        .openTime(Instant.ofEpochMilli(required(bar.klineTime(), "a candle's time")))
        .open(required(bar.open(), "a candle's open"))
        .high(required(bar.high(), "a candle's high"))
        .low(required(bar.low(), "a candle's low"))
        .close(required(bar.close(), "a candle's close"))
        .volume(optional(bar.size()))
        .build();
  }

  static List<OrderBook.Level> levels(List<EdgexBookLevel> levels, int depth) {
    return levels.stream()
        .limit(depth)
        .<OrderBook.Level>map(level -> new LevelValue(level.price(), level.size()))
        .toList();
  }
}
