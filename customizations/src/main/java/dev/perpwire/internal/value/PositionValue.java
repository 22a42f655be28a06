package dev.perpwire.internal.value;

import dev.perpwire.MarginMode;
import dev.perpwire.Position;
import dev.perpwire.PositionSide;
import java.math.BigDecimal;
import java.util.Optional;

/** The data behind {@link Position}. */
public record PositionValue(
    String contractId,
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
  public static Position on(String contractId, String symbol, Position held) {
    return new PositionValue(
        contractId,
        symbol,
        held.side(),
        held.quantity(),
        held.entryPrice(),
        held.liquidationPrice(),
        held.leverage(),
        held.margin(),
        held.unrealizedPnl(),
        held.marginMode(),
        held.id());
  }

  @Override
  public String toString() {
    return ValueText.of(this);
  }
}
