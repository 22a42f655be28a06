package dev.perpwire;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.Optional;

/** An order as the venue last reported it. Immutable; not for implementing. */
public interface Order extends JsonWritable {
  /** The venue's id. */
  String id();

  /** The id that it was placed under. */
  Optional<String> clientOrderId();

  /** The venue's name for the contract. */
  String symbol();

  /** How it is priced and triggered. */
  OrderType type();

  /** Where it stands. */
  OrderStatus status();

  /** Whether it buys or sells. */
  Optional<Side> side();

  /** The quantity ordered. */
  Optional<BigDecimal> quantity();

  /** The limit price. A market order has none. */
  Optional<BigDecimal> price();

  /** The price that sets off a conditional order. */
  Optional<BigDecimal> triggerPrice();

  /** How long it may wait. */
  Optional<TimeInForce> timeInForce();

  /** Whether it can only shrink a position. */
  Optional<Boolean> reduceOnly();

  /** The quantity traded so far. Absent does not mean zero. */
  Optional<BigDecimal> filledQuantity();

  /** The mean price of its fills, if it has any. */
  Optional<BigDecimal> averagePrice();

  /** When the venue accepted it. */
  Optional<Instant> createdAt();

  /** When it last changed. On edgeX that includes its settlement, minutes after it traded. */
  Optional<Instant> updatedAt();

  /** Why it was cancelled. Only edgeX says. */
  default Optional<CancelCause> cancelCause() {
    return Optional.empty();
  }

  /** Whether the venue placed it to liquidate a position. */
  default Optional<Boolean> liquidation() {
    return Optional.empty();
  }

  /**
   * For a {@link OrderStatus#TRIGGERED} stop, the id of the limit order that it set off. On edgeX a
   * stop that fires stays the same order.
   */
  default Optional<String> triggeredOrderId() {
    return Optional.empty();
  }

  /** For an attached exit that has become an order, the id of the order that carried it. */
  default Optional<String> parentOrderId() {
    return Optional.empty();
  }

  /** The trigger of the stop-loss that it carries. */
  default Optional<BigDecimal> attachedStopLoss() {
    return Optional.empty();
  }

  /** The trigger of the take-profit that it carries. */
  default Optional<BigDecimal> attachedTakeProfit() {
    return Optional.empty();
  }
}
