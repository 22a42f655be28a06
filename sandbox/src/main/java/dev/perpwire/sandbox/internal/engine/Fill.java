package dev.perpwire.sandbox.internal.engine;

import java.math.BigDecimal;

/**
 * One trade of the account's.
 *
 * @param penalty what a liquidation cost beyond the trading {@code fee}
 * @param closed how much of the quantity reduced a position
 * @param profit what it realised before fees
 */
public record Fill(
    long id,
    Order order,
    BigDecimal quantity,
    BigDecimal price,
    BigDecimal fee,
    BigDecimal penalty,
    BigDecimal closed,
    BigDecimal profit,
    boolean isMaker,
    long time)
    implements Movement {
  public BigDecimal value() {
    return Contract.round(order.contract().value(quantity, price));
  }

  public BigDecimal allFees() {
    return fee.add(penalty);
  }

  @Override
  public String asset() {
    return order.contract().marginAsset();
  }

  @Override
  public BigDecimal amount() {
    return profit.subtract(allFees());
  }
}
