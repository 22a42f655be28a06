package dev.perpwire.sandbox;

import dev.perpwire.sandbox.internal.engine.Account;
import dev.perpwire.sandbox.internal.engine.Position;
import java.math.BigDecimal;
import java.util.Optional;

/** An open position, as it stood when {@link Sandbox#positions()} was called. */
public final class SandboxPosition {
  private final Position.Key key;
  private final BigDecimal quantity;
  private final BigDecimal entryPrice;
  private final BigDecimal unrealizedProfit;
  private final BigDecimal liquidationPrice;

  SandboxPosition(Position position, Account account) {
    key = position.key();
    quantity = position.quantity();
    entryPrice = position.entryPrice();
    unrealizedProfit = position.unrealized();
    liquidationPrice = account.liquidationPrice(position);
  }

  /** The contract's name. */
  public String symbol() {
    return key.contract().name();
  }

  /** Whether it gains when the price rises. */
  public boolean isLong() {
    return key.isLong();
  }

  /** The size, always positive, in the venue's own unit. */
  public BigDecimal quantity() {
    return quantity;
  }

  /** The mean price at which it was opened. */
  public BigDecimal entryPrice() {
    return entryPrice;
  }

  /** Its profit at the mark price, in the margin asset. */
  public BigDecimal unrealizedProfit() {
    return unrealizedProfit;
  }

  /** The mark price past which it is liquidated; empty if no price would do that. */
  public Optional<BigDecimal> liquidationPrice() {
    return Optional.of(liquidationPrice).filter(price -> price.signum() > 0);
  }

  @Override
  public String toString() {
    return "%s %s %s from %s"
        .formatted(
            isLong() ? "Long" : "Short",
            quantity.toPlainString(),
            symbol(),
            entryPrice.stripTrailingZeros().toPlainString());
  }
}
