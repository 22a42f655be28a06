package dev.perpwire.sandbox;

import dev.perpwire.sandbox.internal.engine.Order;
import dev.perpwire.sandbox.internal.engine.Terms;
import java.math.BigDecimal;

/** An accepted order, as it stood when {@link Sandbox#orders()} was called. */
public final class SandboxOrder {
  /** Where an order stands. */
  public enum State {
    /** Resting, partly filled, or waiting for its trigger. */
    OPEN,
    /** Filled in full. */
    FILLED,
    /** Cancelled by the client or the venue, perhaps after filling in part. */
    CANCELED,
    /** A stop on BHEX or ACE that has fired. It lives on as a new order with the same client id. */
    TRIGGERED
  }

  private final String id;
  private final Terms terms;
  private final BigDecimal filledQuantity;
  private final State state;

  SandboxOrder(Order order) {
    id = Long.toString(order.id());
    terms = order.terms();
    filledQuantity = order.filled();
    state =
        switch (order.status()) {
          case OPEN -> State.OPEN;
          case FILLED -> State.FILLED;
          case REPLACED -> State.TRIGGERED;
          default -> State.CANCELED;
        };
  }

  /** The id that the venue gave it. */
  public String id() {
    return id;
  }

  /** The client's id for it, or the one that ACE made up in its absence. */
  public String clientOrderId() {
    return terms.clientOrderId();
  }

  /** The contract's name; on edgeX too, where requests give its id. */
  public String symbol() {
    return terms.contract().name();
  }

  /** Whether it buys, be that to open a long position or to close a short one. */
  public boolean isBuy() {
    return terms.isBuy();
  }

  /** Whether it has a trigger price. */
  public boolean isStop() {
    return terms.isStop();
  }

  /** Whether it can only shrink a position: it is flagged so, or is on a closing side. */
  public boolean reduceOnly() {
    return terms.effect().reducesOnly();
  }

  /** The quantity ordered, in the venue's own unit. */
  public BigDecimal quantity() {
    return terms.quantity();
  }

  /** The limit price, or zero for a market order. */
  public BigDecimal price() {
    return terms.price();
  }

  /** The quantity filled so far. */
  public BigDecimal filledQuantity() {
    return filledQuantity;
  }

  /** Where it stands. */
  public State state() {
    return state;
  }

  @Override
  public String toString() {
    return "Order %s (%s): %s %s %s at %s, %s"
        .formatted(
            id,
            clientOrderId(),
            isBuy() ? "buy" : "sell",
            quantity().toPlainString(),
            symbol(),
            price().toPlainString(),
            state);
  }
}
