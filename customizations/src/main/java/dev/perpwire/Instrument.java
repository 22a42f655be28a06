package dev.perpwire;

import dev.perpwire.internal.trading.Grid;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;

/** A contract and the rules for trading it. Immutable; not for implementing. */
public interface Instrument {
  /** The venue's name for the contract. */
  String symbol();

  /** The venue's id for it. That is the symbol, except on edgeX. */
  String id();

  /** Every price is a multiple of this. */
  BigDecimal tickSize();

  /** Every quantity is a multiple of this. */
  BigDecimal stepSize();

  /** The smallest order. */
  Optional<BigDecimal> minQuantity();

  /** The least value of an opening order, in the margin asset. Brokers pass 1/1.1 of it. */
  Optional<BigDecimal> minNotional();

  /**
   * What a quantity of 1 stands for: so much of the base asset, or of the quote asset if the
   * contract is inverse.
   */
  Optional<BigDecimal> contractSize();

  /** True if the contract is margined in its base asset, false if it is linear. */
  Optional<Boolean> inverse();

  /** The underlying, such as {@code BTC}. */
  Optional<String> baseAsset();

  /** The asset that prices are in. */
  Optional<String> quoteAsset();

  /** The asset that margin and profit are in. */
  Optional<String> marginAsset();

  /** The price moved onto a tick, in the given direction. */
  default BigDecimal roundPrice(BigDecimal price, RoundingMode direction) {
    return Grid.round(price, tickSize(), direction);
  }

  /** The quantity moved onto a step, in the given direction. It may end up under the minimum. */
  default BigDecimal roundQuantity(BigDecimal quantity, RoundingMode direction) {
    return Grid.round(quantity, stepSize(), direction);
  }
}
