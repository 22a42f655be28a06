package dev.perpwire.internal.value;

import dev.perpwire.Instrument;
import java.math.BigDecimal;
import java.util.Optional;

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
}
