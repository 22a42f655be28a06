package dev.perpwire.sandbox.internal.engine;

import static java.math.BigDecimal.ZERO;

import dev.perpwire.sandbox.internal.Problem;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** The fixed terms of a perpetual contract. What moves is in its {@link Market}. */
public record Contract(
    String id,
    String name,
    String underlying,
    String quoteAsset,
    String marginAsset,
    String indexName,
    boolean inverse,
    BigDecimal multiplier,
    BigDecimal openingPrice,
    BigDecimal tick,
    BigDecimal step,
    BigDecimal maxQuantity,
    Rules rules) {

  public static final BigDecimal LIQUIDATION_FEE_RATE = new BigDecimal("0.01");

  public static final BigDecimal NO_MAX_QUANTITY = new BigDecimal("9999999999");
  public static final BigDecimal MAX_PRICE = new BigDecimal("9999999");

  /** The id alone tells contracts apart, and hashing it is far cheaper than hashing decimals. */
  @Override
  public int hashCode() {
    return id.hashCode();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Contract contract && id.equals(contract.id);
  }

  /** A price moved onto the tick, and kept at one tick or more. */
  public BigDecimal onTick(BigDecimal price, RoundingMode rounding) {
    return price.divide(tick, 0, rounding).multiply(tick).max(tick);
  }

  BigDecimal ticksFrom(BigDecimal price, long ticks) {
    return price.add(tick.multiply(BigDecimal.valueOf(ticks)));
  }

  public BigDecimal steps(long count) {
    return step.multiply(BigDecimal.valueOf(count));
  }

  /** What a quantity is worth at a price, in the margin asset. */
  public BigDecimal value(BigDecimal quantity, BigDecimal at) {
    BigDecimal units = quantity.multiply(multiplier);
    return inverse ? units.divide(at, MathContext.DECIMAL128) : units.multiply(at);
  }

  /** The price at which a quantity is worth {@code value}; zero if there is none. */
  public BigDecimal priceOf(BigDecimal quantity, BigDecimal value) {
    if (quantity.signum() <= 0 || value.signum() <= 0) {
      return ZERO;
    }
    BigDecimal units = quantity.multiply(multiplier);
    int decimals = Math.max(8, tick.stripTrailingZeros().scale() + 2);
    return inverse
        ? units.divide(value, decimals, RoundingMode.HALF_EVEN)
        : value.divide(units, decimals, RoundingMode.HALF_EVEN);
  }

  /** Divides to the eight decimals that balances are kept in. */
  public static BigDecimal divide(BigDecimal dividend, BigDecimal divisor) {
    return dividend.divide(divisor, 8, RoundingMode.HALF_EVEN);
  }

  public static BigDecimal round(BigDecimal amount) {
    return amount.setScale(8, RoundingMode.HALF_EVEN);
  }

  public void checkPrice(BigDecimal candidate) {
    if (candidate.compareTo(MAX_PRICE) > 0) {
      throw Problem.PRICE_TOO_HIGH.refusal("A price must be at most " + MAX_PRICE);
    }
    if (candidate.compareTo(tick) < 0) {
      throw Problem.PRICE_TOO_LOW.refusal("A price must be at least " + tick);
    }
    if (onTick(candidate, RoundingMode.DOWN).compareTo(candidate) != 0) {
      throw Problem.PRICE_OFF_TICK.refusal("A price must be a multiple of " + tick);
    }
  }

  public void checkQuantity(BigDecimal quantity) {
    if (quantity.compareTo(maxQuantity) > 0) {
      throw Problem.QUANTITY_TOO_LARGE.refusal("A quantity must be at most " + maxQuantity);
    }
    checkSteps(quantity);
  }

  /** As {@link #checkQuantity}, without the upper limit. */
  public void checkSteps(BigDecimal quantity) {
    if (quantity.compareTo(rules.minQuantity()) < 0) {
      throw Problem.QUANTITY_TOO_SMALL.refusal(
          "A quantity must be at least " + rules.minQuantity());
    }
    if (quantity.remainder(step).signum() != 0) {
      throw Problem.QUANTITY_OFF_STEP.refusal("A quantity must be a multiple of " + step);
    }
  }
}
