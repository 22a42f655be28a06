package dev.perpwire;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.Optional;

/** Anybody's trade. Immutable; not for implementing. */
public interface Trade extends JsonWritable {
  /** When it happened. */
  Instant time();

  /** The price. */
  BigDecimal price();

  /** The quantity, in the unit of orders. */
  BigDecimal quantity();

  /** The side of the order that crossed the spread. */
  Optional<Side> takerSide();
}
