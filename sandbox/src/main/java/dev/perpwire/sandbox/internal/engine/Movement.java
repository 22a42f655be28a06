package dev.perpwire.sandbox.internal.engine;

import java.math.BigDecimal;

/** A change of a balance. Every balance is the sum of its movements. */
public sealed interface Movement permits Deposit, Fill, FundingPayment {
  long id();

  long time();

  String asset();

  /** What the balance gained; negative if it lost. */
  BigDecimal amount();
}
