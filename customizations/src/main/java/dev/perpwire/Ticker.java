package dev.perpwire;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.Optional;

/**
 * A contract's latest prices. DOEX reports only the last price and the best quotes. Immutable; not
 * for implementing.
 */
public interface Ticker {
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
}
