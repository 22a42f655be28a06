package dev.perpwire.internal.value;

import dev.perpwire.Side;
import dev.perpwire.Trade;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.Optional;

/** The data behind {@link Trade}. */
public record TradeValue(
    Instant time, BigDecimal price, BigDecimal quantity, Optional<Side> takerSide)
    implements Trade {
  @Override
  public String toString() {
    return ValueText.of(this);
  }
}
