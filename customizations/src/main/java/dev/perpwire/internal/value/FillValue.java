package dev.perpwire.internal.value;

import static java.util.Objects.requireNonNull;

import dev.perpwire.Fill;
import dev.perpwire.Side;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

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

  public static Builder builder() {
    return new Builder();
  }

  /** Names each member, as many have one type. An optional one is absent until it is set. */
  public static final class Builder {
    private @Nullable String id;
    private Optional<String> orderId = Optional.empty();
    private @Nullable String symbol;
    private Optional<Side> side = Optional.empty();
    private @Nullable BigDecimal price;
    private @Nullable BigDecimal quantity;
    private Optional<BigDecimal> fee = Optional.empty();
    private Optional<String> feeAsset = Optional.empty();
    private Optional<BigDecimal> realizedPnl = Optional.empty();
    private Optional<Boolean> maker = Optional.empty();
    private Optional<Instant> time = Optional.empty();
    private Optional<Boolean> liquidation = Optional.empty();
    private Optional<BigDecimal> liquidationFee = Optional.empty();
    private Optional<Boolean> deleveraging = Optional.empty();

    private Builder() {}

    public Builder id(String value) {
      id = value;
      return this;
    }

    public Builder orderId(Optional<String> value) {
      orderId = value;
      return this;
    }

    public Builder symbol(String value) {
      symbol = value;
      return this;
    }

    public Builder side(Optional<Side> value) {
      side = value;
      return this;
    }

    public Builder price(BigDecimal value) {
      price = value;
      return this;
    }

    public Builder quantity(BigDecimal value) {
      quantity = value;
      return this;
    }

    public Builder fee(Optional<BigDecimal> value) {
      fee = value;
      return this;
    }

    public Builder feeAsset(Optional<String> value) {
      feeAsset = value;
      return this;
    }

    public Builder realizedPnl(Optional<BigDecimal> value) {
      realizedPnl = value;
      return this;
    }

    public Builder maker(Optional<Boolean> value) {
      maker = value;
      return this;
    }

    public Builder time(Optional<Instant> value) {
      time = value;
      return this;
    }

    public Builder liquidation(Optional<Boolean> value) {
      liquidation = value;
      return this;
    }

    public Builder liquidationFee(Optional<BigDecimal> value) {
      liquidationFee = value;
      return this;
    }

    public Builder deleveraging(Optional<Boolean> value) {
      deleveraging = value;
      return this;
    }

    public FillValue build() {
      return new FillValue(
          requireNonNull(id, "id"),
          orderId,
          requireNonNull(symbol, "symbol"),
          side,
          requireNonNull(price, "price"),
          requireNonNull(quantity, "quantity"),
          fee,
          feeAsset,
          realizedPnl,
          maker,
          time,
          liquidation,
          liquidationFee,
          deleveraging);
    }
  }
}
