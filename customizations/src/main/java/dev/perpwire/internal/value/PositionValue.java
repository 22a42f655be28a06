package dev.perpwire.internal.value;

import dev.perpwire.MarginMode;
import dev.perpwire.Position;
import dev.perpwire.PositionSide;
import java.math.BigDecimal;
import java.util.Optional;

/** The data behind {@link Position}. */
public record PositionValue(
    String symbol,
    PositionSide side,
    BigDecimal quantity,
    Optional<BigDecimal> entryPrice,
    Optional<BigDecimal> liquidationPrice,
    Optional<BigDecimal> leverage,
    Optional<BigDecimal> margin,
    Optional<BigDecimal> unrealizedPnl,
    Optional<MarginMode> marginMode,
    Optional<String> id)
    implements Position {
  @Override
  public String toString() {
    return ValueText.of(this);
  }
}
