package dev.perpwire;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

/**
 * What longs pay shorts per interval, as a fraction of position value. Immutable; not for
 * implementing.
 */
public interface FundingRate extends JsonWritable {
  /** The venue's name for the contract. */
  String symbol();

  /** The rate that was last settled. Some brokers serve only the coming one. */
  Optional<BigDecimal> lastRate();

  /** The venue's estimate of the coming rate. */
  Optional<BigDecimal> nextRate();

  /** When the coming rate is settled. */
  Optional<Instant> nextTime();

  /**
   * The time that a rate is for. It differs between venues and contracts, so divide by it before
   * comparing rates. BHEX and ACE do not state it, so there it is measured between the last
   * settlements.
   */
  default Optional<Duration> interval() {
    return Optional.empty();
  }
}
