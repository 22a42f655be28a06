package dev.perpwire.internal.value;

import dev.perpwire.FundingSettlement;
import java.math.BigDecimal;
import java.time.Instant;

/** The data behind {@link FundingSettlement}. */
public record FundingSettlementValue(String symbol, Instant time, BigDecimal rate)
    implements FundingSettlement {
  @Override
  public String toString() {
    return ValueText.of(this);
  }
}
