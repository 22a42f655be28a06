package dev.perpwire.sandbox.internal.book;

import java.math.BigDecimal;

/** One trade of the account's. {@code profit} is what it realised before the fee. */
public record Fill(
    long id,
    Order order,
    BigDecimal quantity,
    BigDecimal price,
    BigDecimal fee,
    BigDecimal profit,
    boolean isMaker,
    long time) {
  public BigDecimal value() {
    return Contract.round(order.contract().value(quantity, price));
  }
}
