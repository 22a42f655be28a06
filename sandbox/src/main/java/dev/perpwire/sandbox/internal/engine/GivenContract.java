package dev.perpwire.sandbox.internal.engine;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Optional;

/**
 * A contract that the user lists in place of the sandbox's own, and what is known of its funding.
 */
public record GivenContract(
    Contract contract, Optional<Duration> fundingInterval, Optional<PastFunding> lastFunding) {

  /** A settlement from before the start. */
  public record PastFunding(long time, BigDecimal rate) {}
}
