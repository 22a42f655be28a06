package dev.perpwire.sandbox.internal.engine;

import java.math.BigDecimal;

/** What one position received at a settlement; negative if it paid. */
public record FundingPayment(
    long id,
    long time,
    Contract contract,
    boolean isLong,
    BigDecimal quantity,
    Funding.Settlement settlement,
    BigDecimal amount)
    implements Movement {
  @Override
  public String asset() {
    return contract.marginAsset();
  }
}
