package dev.perpwire;

import dev.perpwire.internal.value.ContractValue;
import dev.perpwire.internal.value.Grid;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;

/** A contract and the rules for trading it. Immutable; not for implementing. */
public interface Instrument extends JsonWritable {
  /** The venue's name for the contract. On edgeX it can change, while {@link #id} stays. */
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

  /**
   * The largest opening order. BHEX, ACE and DOEX publish only a placeholder, which is left out.
   */
  default Optional<BigDecimal> maxQuantity() {
    return Optional.empty();
  }

  /** The largest opening market order, which can be less than {@link #maxQuantity}. */
  default Optional<BigDecimal> maxMarketQuantity() {
    return Optional.empty();
  }

  /** The highest leverage, which applies to the smallest positions. Larger ones allow less. */
  default Optional<BigDecimal> maxLeverage() {
    return Optional.empty();
  }

  /** The share of its value that the smallest position must keep as margin, or be liquidated. */
  default Optional<BigDecimal> maintenanceMarginRate() {
    return Optional.empty();
  }

  /**
   * The fee of a resting order, as a fraction of its value, unless the account has its own rate.
   */
  default Optional<BigDecimal> makerFeeRate() {
    return Optional.empty();
  }

  /** Like {@link #makerFeeRate}, for an order that crosses the spread. */
  default Optional<BigDecimal> takerFeeRate() {
    return Optional.empty();
  }

  /** Whether it takes orders. BHEX, ACE and DOEX call every contract open, which is left out. */
  default Optional<Boolean> tradable() {
    return Optional.empty();
  }

  /** Whether it takes only orders that shrink a position. */
  default Optional<Boolean> closeOnly() {
    return Optional.empty();
  }

  /** The name of the price index that it tracks, such as {@code BTCUSDT}. */
  default Optional<String> indexName() {
    return Optional.empty();
  }

  /**
   * The largest quantity on the step that is worth no more than {@code value} at {@code price}. The
   * value is in the quote asset, on inverse contracts too. The result may be under the minimum.
   *
   * @throws UnreadableReplyException if the venue did not say what a quantity of 1 stands for
   */
  default BigDecimal quantityFor(BigDecimal value, BigDecimal price) {
    return ContractValue.quantityFor(this, value, price);
  }

  /**
   * What {@code quantity} is worth at {@code price}, in the quote asset.
   *
   * @throws UnreadableReplyException if the venue did not say what a quantity of 1 stands for
   */
  default BigDecimal valueOf(BigDecimal quantity, BigDecimal price) {
    return ContractValue.of(this, quantity, price);
  }

  /** The price moved onto a tick, in the given direction. */
  default BigDecimal roundPrice(BigDecimal price, RoundingMode direction) {
    return Grid.round(price, tickSize(), direction);
  }

  /** The quantity moved onto a step, in the given direction. It may end up under the minimum. */
  default BigDecimal roundQuantity(BigDecimal quantity, RoundingMode direction) {
    return Grid.round(quantity, stepSize(), direction);
  }
}
