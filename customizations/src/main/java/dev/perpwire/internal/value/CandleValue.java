package dev.perpwire.internal.value;

import dev.perpwire.Candle;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.Optional;

/** The data behind {@link Candle}. */
public record CandleValue(
    Instant openTime,
    BigDecimal open,
    BigDecimal high,
    BigDecimal low,
    BigDecimal close,
    Optional<BigDecimal> volume)
    implements Candle {
  @Override
  public String toString() {
    return ValueText.of(this);
  }
}
