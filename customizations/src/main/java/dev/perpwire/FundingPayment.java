package dev.perpwire;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.Optional;

/** Funding that the account paid or received. Immutable; not for implementing. */
public interface FundingPayment extends JsonWritable {
  /** The venue's id. */
  String id();

  /** The venue's name for the contract. */
  String symbol();

  /** What the account received; negative if it paid. */
  BigDecimal amount();

  /** The asset that the amount is in. */
  Optional<String> asset();

  /** The rate that was settled. */
  Optional<BigDecimal> rate();

  /** When it was settled. */
  Optional<Instant> time();
}
