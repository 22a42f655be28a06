package dev.perpwire.sandbox;

import dev.perpwire.sandbox.internal.engine.Fill;
import java.math.BigDecimal;
import java.time.Instant;

/** One trade of the account's, as the venue booked it. */
public final class SandboxFill {
  private final Fill fill;

  SandboxFill(Fill fill) {
    this.fill = fill;
  }

  /** The id that the venue gave it. */
  public String id() {
    return Long.toString(fill.id());
  }

  /** The id of the order that traded. */
  public String orderId() {
    return Long.toString(fill.order().id());
  }

  /** The contract's name. */
  public String symbol() {
    return fill.order().contract().name();
  }

  /** Whether it bought, be that to open or to close. */
  public boolean isBuy() {
    return fill.order().terms().isBuy();
  }

  /** The price traded at. */
  public BigDecimal price() {
    return fill.price();
  }

  /** The quantity traded, in the venue's own unit. */
  public BigDecimal quantity() {
    return fill.quantity();
  }

  /** What it cost in the margin asset, a liquidation's extra fee included. */
  public BigDecimal fee() {
    return fill.allFees();
  }

  /** The profit that it realised, before the fee. */
  public BigDecimal profit() {
    return fill.profit();
  }

  /** Whether the order was resting. */
  public boolean isMaker() {
    return fill.isMaker();
  }

  /** Whether the venue forced it. */
  public boolean isLiquidation() {
    return fill.order().isLiquidation();
  }

  /** When it happened, by the sandbox's clock. */
  public Instant time() {
    return Instant.ofEpochMilli(fill.time());
  }

  @Override
  public String toString() {
    return "Fill %s: %s %s %s at %s"
        .formatted(
            id(),
            isBuy() ? "buy" : "sell",
            quantity().toPlainString(),
            symbol(),
            price().toPlainString());
  }
}
