package dev.perpwire.internal.value;

import static java.util.Objects.requireNonNull;

import dev.perpwire.internal.wire.Decimals;
import java.math.BigDecimal;

/** The checks on an amount that need no contract. */
public final class Amounts {
  private Amounts() {}

  public static BigDecimal positive(BigDecimal amount, String name) {
    try {
      Decimals.bounded(requireNonNull(amount, name));
    } catch (NumberFormatException e) {
      throw Refusals.invalidOrder("%s is out of range: %s", name, String.valueOf(e.getMessage()));
    }
    if (amount.signum() <= 0) {
      throw Refusals.invalidOrder("%s must be positive, but is %s", name, amount);
    }
    return amount;
  }
}
