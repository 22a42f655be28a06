package dev.perpwire;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** The resting orders of one contract, summed by price. Immutable; not for implementing. */
public interface OrderBook extends JsonWritable {
  /** The venue's name for the contract. */
  String symbol();

  /** Highest first. */
  List<OrderBook.Level> bids();

  /** Lowest first. */
  List<OrderBook.Level> asks();

  /** When the venue took the snapshot. */
  Optional<Instant> time();

  /** All that rests at one price. */
  interface Level extends JsonWritable {
    /** The price. */
    BigDecimal price();

    /** The quantity, in the unit of orders. */
    BigDecimal quantity();
  }
}
