package dev.perpwire.sandbox;

import static java.math.BigDecimal.ONE;
import static java.util.Objects.requireNonNull;

import dev.perpwire.sandbox.internal.engine.Contract;
import dev.perpwire.sandbox.internal.engine.Market;
import dev.perpwire.sandbox.internal.engine.Operator;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Prices for a contract to take one after another; see {@link Sandbox#follow}. A path is immutable,
 * and gives the same prices each time that it is followed from the same start.
 */
public final class PricePath {
  private static final Duration DEFAULT_STEP = Duration.ofSeconds(1);
  private static final Duration LONGEST_STEP = Duration.ofDays(366);
  private static final int RESOLUTION_DIGITS = 6;
  private static final int RESOLUTION = 1_000_000;

  private final Function<Market, Stream<BigDecimal>> prices;
  private final Duration step;

  private PricePath(Function<Market, Stream<BigDecimal>> prices, Duration step) {
    this.prices = prices;
    this.step = step;
  }

  /** These prices, one a second. Each must be on the tick of the contract that follows them. */
  public static PricePath of(List<BigDecimal> prices) {
    List<BigDecimal> copy = List.copyOf(requireNonNull(prices, "prices"));
    return new PricePath(
        market -> {
          copy.forEach(price -> Operator.checkPrice(market.contract(), price));
          return copy.stream();
        },
        DEFAULT_STEP);
  }

  /**
   * An endless walk from the contract's price, one step a second. Each step is drawn evenly from
   * {@code -maxMove} to {@code maxMove}, and the result is shown at the nearest tick.
   *
   * @param maxMove a fraction of the price; 0.0002 each second moves it about 3 % in a day
   * @throws IllegalArgumentException unless {@code maxMove} is above 0 and below 1
   */
  public static PricePath randomWalk(long seed, BigDecimal maxMove) {
    if (requireNonNull(maxMove, "maxMove").signum() <= 0 || maxMove.compareTo(ONE) >= 0) {
      throw new IllegalArgumentException(
          "maxMove is a fraction between 0 and 1, such as 0.0002, not " + maxMove);
    }
    return new PricePath(
        market -> {
          // Its sequence is specified, so a seed means the same on every JDK.
          Random random = new Random(seed);
          return Stream.iterate(
                  market.price(),
                  price -> {
                    BigDecimal draw =
                        BigDecimal.valueOf(
                            random.nextInt(2 * RESOLUTION + 1) - (long) RESOLUTION,
                            RESOLUTION_DIGITS);
                    return price
                        .multiply(ONE.add(draw.multiply(maxMove)), MathContext.DECIMAL64)
                        .max(market.contract().tick())
                        .min(Contract.MAX_PRICE);
                  })
              .skip(1)
              .map(price -> Operator.nearestPrice(market.contract(), price));
        },
        DEFAULT_STEP);
  }

  /**
   * The same prices at another pace.
   *
   * @throws IllegalArgumentException unless the step is from a millisecond to 366 days
   */
  public PricePath every(Duration step) {
    if (requireNonNull(step, "step").compareTo(Duration.ofMillis(1)) < 0
        || step.compareTo(LONGEST_STEP) > 0) {
      throw new IllegalArgumentException(
          "step must be from a millisecond to 366 days, not " + step);
    }
    return new PricePath(prices, step);
  }

  Iterator<BigDecimal> start(Market market) {
    return prices.apply(market).iterator();
  }

  long stepMillis() {
    return step.toMillis();
  }
}
