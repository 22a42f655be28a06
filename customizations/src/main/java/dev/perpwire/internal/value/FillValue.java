package dev.perpwire.internal.value;

import dev.perpwire.Fill;
import dev.perpwire.Side;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.Optional;

/** The data behind {@link Fill}. */
public record FillValue(
    String id,
    Optional<String> orderId,
    String symbol,
    Optional<Side> side,
    BigDecimal price,
    BigDecimal quantity,
    Optional<BigDecimal> fee,
    Optional<String> feeAsset,
    Optional<BigDecimal> realizedPnl,
    Optional<Boolean> maker,
    Optional<Instant> time,
    Optional<Boolean> liquidation,
    Optional<BigDecimal> liquidationFee,
    Optional<Boolean> deleveraging)
    implements Fill {
  @Override
  public String toString() {
    return ValueText.of(this);
  }
}
