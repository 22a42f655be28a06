package dev.perpwire.internal.value;

import dev.perpwire.FundingRate;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

/** The data behind {@link FundingRate}. */
public record FundingRateValue(
    String symbol,
    Optional<BigDecimal> lastRate,
    Optional<BigDecimal> nextRate,
    Optional<Instant> nextTime,
    Optional<Duration> interval)
    implements FundingRate {
  @Override
  public String toString() {
    return ValueText.of(this);
  }
}
