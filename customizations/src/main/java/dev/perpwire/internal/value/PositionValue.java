package dev.perpwire.internal.value;

import dev.perpwire.MarginMode;
import dev.perpwire.Position;
import dev.perpwire.PositionSide;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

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
    Optional<String> id,
    Optional<BigDecimal> baseQuantity,
    Optional<Instant> valuedAt)
    implements Position {
  /** As a venue's row has it, which tells neither the size in the base coin nor the time. */
  public PositionValue(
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
      Optional<String> id) {
    this(
        contractId,
        symbol,
        side,
        quantity,
        entryPrice,
        liquidationPrice,
        leverage,
        margin,
        unrealizedPnl,
        marginMode,
        id,
        Optional.empty(),
        Optional.empty());
  }

  public static Position on(String contractId, String symbol, Position held) {
    return copy(contractId, symbol, held, held.baseQuantity(), held.valuedAt());
  }

  public static Position sized(Position held, Optional<BigDecimal> baseQuantity) {
    return copy(Contracts.idOf(held), held.symbol(), held, baseQuantity, held.valuedAt());
  }

  /** A position that came without a valuation gets no time for one. */
  public static Position valued(Position held, Instant time) {
    Optional<Instant> valuedAt = held.unrealizedPnl().map(_ -> time);
    return copy(Contracts.idOf(held), held.symbol(), held, held.baseQuantity(), valuedAt);
  }

  private static Position copy(
      String contractId,
      String symbol,
      Position held,
      Optional<BigDecimal> baseQuantity,
      Optional<Instant> valuedAt) {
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
        held.id(),
        baseQuantity,
        valuedAt);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof PositionValue that && stated().equals(that.stated());
  }

  @Override
  public int hashCode() {
    return stated().hashCode();
  }

  private List<Object> stated() {
    return List.of(
        contractId,
        symbol,
        side,
        quantity,
        entryPrice,
        liquidationPrice,
        leverage,
        margin,
        unrealizedPnl,
        marginMode,
        id);
  }

  @Override
  public String toString() {
    return ValueText.of(this);
  }
}
