package dev.perpwire;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.Optional;

/** The trades of one interval. Immutable; not for implementing. */
public interface Candle extends JsonWritable {
  /** When the interval starts. */
  Instant openTime();

  /** The first price. */
  BigDecimal open();

  /** The highest price. */
  BigDecimal high();

  /** The lowest price. */
  BigDecimal low();

  /** The last price, so far. */
  BigDecimal close();

  /** The quantity traded, in the unit of orders. */
  Optional<BigDecimal> volume();
}
