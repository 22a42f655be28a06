package dev.perpwire.internal.value;

import static java.util.Objects.requireNonNull;

import dev.perpwire.Instrument;
import java.math.BigDecimal;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The data behind {@link Instrument}. */
public record InstrumentValue(
    String symbol,
    String id,
    BigDecimal tickSize,
    BigDecimal stepSize,
    Optional<BigDecimal> minQuantity,
    Optional<BigDecimal> minNotional,
    Optional<BigDecimal> contractSize,
    Optional<Boolean> inverse,
    Optional<String> baseAsset,
    Optional<String> quoteAsset,
    Optional<String> marginAsset,
    Optional<BigDecimal> maxQuantity,
    Optional<BigDecimal> maxMarketQuantity,
    Optional<BigDecimal> maxLeverage,
    Optional<BigDecimal> maintenanceMarginRate,
    Optional<BigDecimal> makerFeeRate,
    Optional<BigDecimal> takerFeeRate,
    Optional<Boolean> tradable,
    Optional<Boolean> closeOnly,
    Optional<String> indexName)
    implements Instrument {
  @Override
  public String toString() {
    return ValueText.of(this);
  }

  public static Builder builder() {
    return new Builder();
  }

  /** Names each member, as many have one type. An optional one is absent until it is set. */
  public static final class Builder {
    private @Nullable String symbol;
    private @Nullable String id;
    private @Nullable BigDecimal tickSize;
    private @Nullable BigDecimal stepSize;
    private Optional<BigDecimal> minQuantity = Optional.empty();
    private Optional<BigDecimal> minNotional = Optional.empty();
    private Optional<BigDecimal> contractSize = Optional.empty();
    private Optional<Boolean> inverse = Optional.empty();
    private Optional<String> baseAsset = Optional.empty();
    private Optional<String> quoteAsset = Optional.empty();
    private Optional<String> marginAsset = Optional.empty();
    private Optional<BigDecimal> maxQuantity = Optional.empty();
    private Optional<BigDecimal> maxMarketQuantity = Optional.empty();
    private Optional<BigDecimal> maxLeverage = Optional.empty();
    private Optional<BigDecimal> maintenanceMarginRate = Optional.empty();
    private Optional<BigDecimal> makerFeeRate = Optional.empty();
    private Optional<BigDecimal> takerFeeRate = Optional.empty();
    private Optional<Boolean> tradable = Optional.empty();
    private Optional<Boolean> closeOnly = Optional.empty();
    private Optional<String> indexName = Optional.empty();

    private Builder() {}

    public Builder symbol(String value) {
      symbol = value;
      return this;
    }

    public Builder id(String value) {
      id = value;
      return this;
    }

    public Builder tickSize(BigDecimal value) {
      tickSize = value;
      return this;
    }

    public Builder stepSize(BigDecimal value) {
      stepSize = value;
      return this;
    }

    public Builder minQuantity(Optional<BigDecimal> value) {
      minQuantity = value;
      return this;
    }

    public Builder minNotional(Optional<BigDecimal> value) {
      minNotional = value;
      return this;
    }

    public Builder contractSize(Optional<BigDecimal> value) {
      contractSize = value;
      return this;
    }

    public Builder inverse(Optional<Boolean> value) {
      inverse = value;
      return this;
    }

    public Builder baseAsset(Optional<String> value) {
      baseAsset = value;
      return this;
    }

    public Builder quoteAsset(Optional<String> value) {
      quoteAsset = value;
      return this;
    }

    public Builder marginAsset(Optional<String> value) {
      marginAsset = value;
      return this;
    }

    public Builder maxQuantity(Optional<BigDecimal> value) {
      maxQuantity = value;
      return this;
    }

    public Builder maxMarketQuantity(Optional<BigDecimal> value) {
      maxMarketQuantity = value;
      return this;
    }

    public Builder maxLeverage(Optional<BigDecimal> value) {
      maxLeverage = value;
      return this;
    }

    public Builder maintenanceMarginRate(Optional<BigDecimal> value) {
      maintenanceMarginRate = value;
      return this;
    }

    public Builder makerFeeRate(Optional<BigDecimal> value) {
      makerFeeRate = value;
      return this;
    }

    public Builder takerFeeRate(Optional<BigDecimal> value) {
      takerFeeRate = value;
      return this;
    }

    public Builder tradable(Optional<Boolean> value) {
      tradable = value;
      return this;
    }

    public Builder closeOnly(Optional<Boolean> value) {
      closeOnly = value;
      return this;
    }

    public Builder indexName(Optional<String> value) {
      indexName = value;
      return this;
    }

    public InstrumentValue build() {
      return new InstrumentValue(
          requireNonNull(symbol, "symbol"),
          requireNonNull(id, "id"),
          requireNonNull(tickSize, "tickSize"),
          requireNonNull(stepSize, "stepSize"),
          minQuantity,
          minNotional,
          contractSize,
          inverse,
          baseAsset,
          quoteAsset,
          marginAsset,
          maxQuantity,
          maxMarketQuantity,
          maxLeverage,
          maintenanceMarginRate,
          makerFeeRate,
          takerFeeRate,
          tradable,
          closeOnly,
          indexName);
    }
  }
}
