package dev.perpwire.internal.value;

import dev.perpwire.CancelCause;
import dev.perpwire.Order;
import dev.perpwire.OrderStatus;
import dev.perpwire.OrderType;
import dev.perpwire.Side;
import dev.perpwire.TimeInForce;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.Optional;

/** The data behind {@link Order}. */
public record OrderValue(
    String id,
    Optional<String> clientOrderId,
    String contractId,
    String symbol,
    OrderType type,
    OrderStatus status,
    Optional<Side> side,
    Optional<BigDecimal> quantity,
    Optional<BigDecimal> price,
    Optional<BigDecimal> triggerPrice,
    Optional<TimeInForce> timeInForce,
    Optional<Boolean> reduceOnly,
    Optional<BigDecimal> filledQuantity,
    Optional<BigDecimal> averagePrice,
    Optional<Instant> createdAt,
    Optional<Instant> updatedAt,
    Optional<CancelCause> cancelCause,
    Optional<Boolean> liquidation,
    Optional<String> triggeredOrderId,
    Optional<String> parentOrderId,
    Optional<BigDecimal> attachedStopLoss,
    Optional<BigDecimal> attachedTakeProfit)
    implements Order {
  /** An order of which nothing is known but its terms and its progress. */
  public OrderValue(
      String id,
      Optional<String> clientOrderId,
      String contractId,
      String symbol,
      OrderType type,
      OrderStatus status,
      Optional<Side> side,
      Optional<BigDecimal> quantity,
      Optional<BigDecimal> price,
      Optional<BigDecimal> triggerPrice,
      Optional<TimeInForce> timeInForce,
      Optional<Boolean> reduceOnly,
      Optional<BigDecimal> filledQuantity,
      Optional<BigDecimal> averagePrice,
      Optional<Instant> createdAt,
      Optional<Instant> updatedAt) {
    this(
        id,
        clientOrderId,
        contractId,
        symbol,
        type,
        status,
        side,
        quantity,
        price,
        triggerPrice,
        timeInForce,
        reduceOnly,
        filledQuantity,
        averagePrice,
        createdAt,
        updatedAt,
        Optional.empty(),
        Optional.empty(),
        Optional.empty(),
        Optional.empty(),
        Optional.empty(),
        Optional.empty());
  }

  @Override
  public String toString() {
    return ValueText.of(this);
  }
}
