package dev.perpwire.internal.value;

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
    Optional<Instant> updatedAt)
    implements Order {
  @Override
  public String toString() {
    return ValueText.of(this);
  }
}
