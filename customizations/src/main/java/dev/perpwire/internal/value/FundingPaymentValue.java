package dev.perpwire.internal.value;

import dev.perpwire.FundingPayment;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.Optional;

/** The data behind {@link FundingPayment}. */
public record FundingPaymentValue(
    String id,
    String symbol,
    BigDecimal amount,
    Optional<String> asset,
    Optional<BigDecimal> rate,
    Optional<Instant> time)
    implements FundingPayment {
  @Override
  public String toString() {
    return ValueText.of(this);
  }
}
