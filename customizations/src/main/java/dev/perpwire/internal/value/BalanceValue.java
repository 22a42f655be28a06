package dev.perpwire.internal.value;

import dev.perpwire.Balance;
import java.math.BigDecimal;
import java.util.Optional;

/** The data behind {@link Balance}. */
public record BalanceValue(
    String asset,
    Optional<BigDecimal> total,
    Optional<BigDecimal> available,
    Optional<BigDecimal> equity)
    implements Balance {
  @Override
  public String toString() {
    return ValueText.of(this);
  }
}
