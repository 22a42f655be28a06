package dev.perpwire;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Limits that a client puts on its own orders, so that a bug in a bot cannot empty the account. An
 * order past one ends in {@link RiskLimitException}, unsent. Values are in the contract's quote
 * asset. No limit holds up a cancel, a flatten, or a reduce-only market order or stop. Immutable.
 */
public final class RiskLimits {
  private static final RiskLimits NONE = new RiskLimits(null, null, null);

  private final @Nullable BigDecimal maxOrderValue;
  private final @Nullable BigDecimal maxPositionValue;
  private final @Nullable BigDecimal priceBand;

  private RiskLimits(
      @Nullable BigDecimal maxOrderValue,
      @Nullable BigDecimal maxPositionValue,
      @Nullable BigDecimal priceBand) {
    this.maxOrderValue = maxOrderValue;
    this.maxPositionValue = maxPositionValue;
    this.priceBand = priceBand;
  }

  /** No limit, which is the default. */
  public static RiskLimits none() {
    return NONE;
  }

  /** The most that one opening order may be worth, at the price at which it would trade. */
  public RiskLimits withMaxOrderValue(BigDecimal value) {
    return new RiskLimits(positive(value, "maxOrderValue"), maxPositionValue, priceBand);
  }

  /**
   * The most that a position may be worth, for each contract and side, if every opening order that
   * may be live filled.
   */
  public RiskLimits withMaxPositionValue(BigDecimal value) {
    return new RiskLimits(maxOrderValue, positive(value, "maxPositionValue"), priceBand);
  }

  /**
   * How far through the market a limit price may lie. A passive price may be any distance away.
   *
   * @param fraction between 0 and 1, so that 0.05 is 5 %
   */
  public RiskLimits withPriceBand(BigDecimal fraction) {
    if (positive(fraction, "priceBand").compareTo(BigDecimal.ONE) >= 0) {
      throw new IllegalArgumentException(
          "priceBand must be a fraction below 1, such as 0.05 for 5 %, but is " + fraction);
    }
    return new RiskLimits(maxOrderValue, maxPositionValue, fraction);
  }

  /** See {@link #withMaxOrderValue}. */
  public Optional<BigDecimal> maxOrderValue() {
    return Optional.ofNullable(maxOrderValue);
  }

  /** See {@link #withMaxPositionValue}. */
  public Optional<BigDecimal> maxPositionValue() {
    return Optional.ofNullable(maxPositionValue);
  }

  /** See {@link #withPriceBand}. */
  public Optional<BigDecimal> priceBand() {
    return Optional.ofNullable(priceBand);
  }

  @Override
  public String toString() {
    return "RiskLimits{maxOrderValue=%s, maxPositionValue=%s, priceBand=%s}"
        .formatted(maxOrderValue, maxPositionValue, priceBand);
  }

  private static BigDecimal positive(BigDecimal value, String name) {
    if (requireNonNull(value, name).signum() <= 0) {
      throw new IllegalArgumentException(name + " must be positive, but is " + value);
    }
    return value;
  }
}
