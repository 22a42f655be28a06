package dev.perpwire.sandbox.internal.book;

import static java.math.BigDecimal.ZERO;

import dev.perpwire.sandbox.internal.Problem;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** A perpetual contract whose price stands still at {@code price}. */
public record Contract(
    String id,
    String name,
    String underlying,
    String marginAsset,
    boolean inverse,
    BigDecimal multiplier,
    BigDecimal price,
    BigDecimal tick,
    BigDecimal step,
    BigDecimal maxQuantity) {
  public static final BigDecimal MAX_LEVERAGE = new BigDecimal("100");
  public static final BigDecimal MAINTENANCE_RATE = new BigDecimal("0.005");
  public static final BigDecimal MAKER_FEE_RATE = new BigDecimal("0.0002");
  public static final BigDecimal TAKER_FEE_RATE = new BigDecimal("0.0005");

  private static final BigDecimal MAX_PRICE = new BigDecimal("9999999");

  public BigDecimal bid() {
    return price.subtract(tick);
  }

  public BigDecimal ask() {
    return price.add(tick);
  }

  /** The price at which a buyer or a seller can trade at once. */
  public BigDecimal quoteFor(boolean isBuy) {
    return isBuy ? ask() : bid();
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
    return inverse ? divide(units, value) : divide(value, units);
  }

  /** Divides to the eight decimals that balances are kept in. */
  public static BigDecimal divide(BigDecimal dividend, BigDecimal divisor) {
    return dividend.divide(divisor, 8, RoundingMode.HALF_EVEN);
  }

  public static BigDecimal round(BigDecimal amount) {
    return divide(amount, BigDecimal.ONE);
  }

  public void checkPrice(BigDecimal candidate) {
    if (candidate.compareTo(MAX_PRICE) > 0) {
      throw Problem.PRICE_TOO_HIGH.refusal("A price must be at most " + MAX_PRICE);
    }
    if (candidate.compareTo(tick) < 0) {
      throw Problem.PRICE_TOO_LOW.refusal("A price must be at least " + tick);
    }
    if (candidate.remainder(tick).signum() != 0) {
      throw Problem.PRICE_OFF_TICK.refusal("A price must be a multiple of " + tick);
    }
  }

  public void checkQuantity(BigDecimal quantity) {
    if (quantity.compareTo(maxQuantity) > 0) {
      throw Problem.QUANTITY_TOO_LARGE.refusal("A quantity must be at most " + maxQuantity);
    }
    if (quantity.compareTo(step) < 0) {
      throw Problem.QUANTITY_TOO_SMALL.refusal("A quantity must be at least " + step);
    }
    if (quantity.remainder(step).signum() != 0) {
      throw Problem.QUANTITY_OFF_STEP.refusal("A quantity must be a multiple of " + step);
    }
  }

  public static BigDecimal checkLeverage(BigDecimal leverage) {
    if (leverage.compareTo(BigDecimal.ONE) < 0 || leverage.compareTo(MAX_LEVERAGE) > 0) {
      throw Problem.LEVERAGE.refusal("Leverage must be from 1 to " + MAX_LEVERAGE);
    }
    return leverage;
  }
}
