package dev.perpwire;

import java.math.BigDecimal;
import java.time.Instant;

/** A funding rate that was paid. Immutable; not for implementing. */
public interface FundingSettlement extends JsonWritable {
  /** The venue's name for the contract. */
  String symbol();

  /** When it was settled. */
  Instant time();

  /** What longs paid shorts, as a fraction of position value. */
  BigDecimal rate();
}
