package dev.perpwire.sandbox.internal.engine;

import dev.perpwire.sandbox.internal.Problem;
import java.math.BigDecimal;
import java.util.Optional;

/**
 * A contract's limits and rates. Where a limit is absent, the dialect has its own.
 *
 * @param minValue in the margin asset
 * @param maintenanceRate the share of a position's cost below which its equity may not fall
 */
public record Rules(
    BigDecimal minQuantity,
    Optional<BigDecimal> minValue,
    Optional<BigDecimal> maxOrder,
    Optional<BigDecimal> maxMarketOrder,
    BigDecimal maxLeverage,
    BigDecimal maintenanceRate,
    BigDecimal makerFeeRate,
    BigDecimal takerFeeRate) {

  /** Those of the sandbox's own contracts. */
  public static Rules usual(BigDecimal step) {
    return new Rules(
        step,
        Optional.empty(),
        Optional.empty(),
        Optional.empty(),
        new BigDecimal("100"),
        new BigDecimal("0.005"),
        new BigDecimal("0.0002"),
        new BigDecimal("0.0005"));
  }

  public BigDecimal checkLeverage(BigDecimal leverage) {
    if (leverage.compareTo(BigDecimal.ONE) < 0 || leverage.compareTo(maxLeverage) > 0) {
      throw Problem.LEVERAGE.refusal("Leverage must be from 1 to " + maxLeverage);
    }
    return leverage;
  }

  /** What an account has until it chooses. */
  public BigDecimal defaultLeverage() {
    return BigDecimal.TEN.min(maxLeverage);
  }

  public boolean hasFeesOf(Rules other) {
    return makerFeeRate.compareTo(other.makerFeeRate) == 0
        && takerFeeRate.compareTo(other.takerFeeRate) == 0;
  }
}
