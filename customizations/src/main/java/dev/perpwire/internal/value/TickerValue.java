package dev.perpwire.internal.value;

import dev.perpwire.Ticker;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.Optional;

/** The data behind {@link Ticker}. */
public record TickerValue(
    String symbol,
    Optional<BigDecimal> lastPrice,
    Optional<BigDecimal> bestBid,
    Optional<BigDecimal> bestAsk,
    Optional<BigDecimal> open,
    Optional<BigDecimal> high,
    Optional<BigDecimal> low,
    Optional<BigDecimal> volume,
    Optional<BigDecimal> openInterest,
    Optional<Instant> time,
    Optional<BigDecimal> markPrice,
    Optional<BigDecimal> indexPrice)
    implements Ticker {
  @Override
  public String toString() {
    return ValueText.of(this);
  }
}
