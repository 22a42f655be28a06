package dev.perpwire.internal.value;

import static java.util.Objects.requireNonNull;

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
  public static Position on(String contractId, String symbol, Position held) {
    return copyOf(held).contractId(contractId).symbol(symbol).build();
  }

  /** A position that came without a valuation gets no time for one. */
  public static Position valued(Position held, Instant time) {
    return copyOf(held).valuedAt(held.unrealizedPnl().map(_ -> time)).build();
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

  public static Builder builder() {
    return new Builder();
  }

  /** Begins with all the members of another. */
  public static Builder copyOf(Position position) {
    return builder()
        .contractId(Contracts.idOf(position))
        .symbol(position.symbol())
        .side(position.side())
        .quantity(position.quantity())
        .entryPrice(position.entryPrice())
        .liquidationPrice(position.liquidationPrice())
        .leverage(position.leverage())
        .margin(position.margin())
        .unrealizedPnl(position.unrealizedPnl())
        .marginMode(position.marginMode())
        .id(position.id())
        .baseQuantity(position.baseQuantity())
        .valuedAt(position.valuedAt());
  }

  /** Names each member, as many have one type. An optional one is absent until it is set. */
  public static final class Builder {
    private @Nullable String contractId;
    private @Nullable String symbol;
    private @Nullable PositionSide side;
    private @Nullable BigDecimal quantity;
    private Optional<BigDecimal> entryPrice = Optional.empty();
    private Optional<BigDecimal> liquidationPrice = Optional.empty();
    private Optional<BigDecimal> leverage = Optional.empty();
    private Optional<BigDecimal> margin = Optional.empty();
    private Optional<BigDecimal> unrealizedPnl = Optional.empty();
    private Optional<MarginMode> marginMode = Optional.empty();
    private Optional<String> id = Optional.empty();
    private Optional<BigDecimal> baseQuantity = Optional.empty();
    private Optional<Instant> valuedAt = Optional.empty();

    private Builder() {}

    public Builder contractId(String value) {
      contractId = value;
      return this;
    }

    public Builder symbol(String value) {
      symbol = value;
      return this;
    }

    public Builder side(PositionSide value) {
      side = value;
      return this;
    }

    public Builder quantity(BigDecimal value) {
      quantity = value;
      return this;
    }

    public Builder entryPrice(Optional<BigDecimal> value) {
      entryPrice = value;
      return this;
    }

    public Builder liquidationPrice(Optional<BigDecimal> value) {
      liquidationPrice = value;
      return this;
    }

    public Builder leverage(Optional<BigDecimal> value) {
      leverage = value;
      return this;
    }

    public Builder margin(Optional<BigDecimal> value) {
      margin = value;
      return this;
    }

    public Builder unrealizedPnl(Optional<BigDecimal> value) {
      unrealizedPnl = value;
      return this;
    }

    public Builder marginMode(Optional<MarginMode> value) {
      marginMode = value;
      return this;
    }

    public Builder id(Optional<String> value) {
      id = value;
      return this;
    }

    public Builder baseQuantity(Optional<BigDecimal> value) {
      baseQuantity = value;
      return this;
    }

    public Builder valuedAt(Optional<Instant> value) {
      valuedAt = value;
      return this;
    }

    public PositionValue build() {
      return new PositionValue(
          requireNonNull(contractId, "contractId"),
          requireNonNull(symbol, "symbol"),
          requireNonNull(side, "side"),
          requireNonNull(quantity, "quantity"),
          entryPrice,
          liquidationPrice,
          leverage,
          margin,
          unrealizedPnl,
          marginMode,
          id,
          baseQuantity,
          valuedAt);
    }
  }
}
