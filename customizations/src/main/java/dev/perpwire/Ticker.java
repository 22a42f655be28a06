package dev.perpwire;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.Optional;

/**
 * A contract's latest prices. DOEX reports only the last price and the best quotes. Immutable; not
 * for implementing.
 */
public interface Ticker extends JsonWritable {
  /** The venue's name for the contract. */
  String symbol();

  /** The price of the latest trade. */
  Optional<BigDecimal> lastPrice();

  /** The highest bid. On edgeX, ask the order book. */
  Optional<BigDecimal> bestBid();

  /** The lowest ask. On edgeX, ask the order book. */
  Optional<BigDecimal> bestAsk();

  /** The price 24 hours ago. */
  Optional<BigDecimal> open();

  /** The highest price in 24 hours. */
  Optional<BigDecimal> high();

  /** The lowest price in 24 hours. */
  Optional<BigDecimal> low();

  /** The quantity traded in 24 hours, in the unit of orders. */
  Optional<BigDecimal> volume();

  /** The quantity held in open positions. */
  Optional<BigDecimal> openInterest();

  /** When the venue took these figures. */
  Optional<Instant> time();

  /** The price that positions are valued and liquidated at. Only edgeX gives it here. */
  default Optional<BigDecimal> markPrice() {
    return Optional.empty();
  }

  /** The price on outside markets. Only edgeX gives it here; see {@link Market#indexPrice}. */
  default Optional<BigDecimal> indexPrice() {
    return Optional.empty();
  }
}
