package dev.perpwire.internal.value;

import dev.perpwire.Order;
import dev.perpwire.OrderStatus;
import java.math.BigDecimal;
import java.util.Optional;

/** Makes an order that differs from another in a few members. */
public final class OrderCopy {
  private final Order original;
  private String symbol;
  private OrderStatus status;
  private Optional<Order> progress;
  private Optional<String> triggeredOrderId;
  private Optional<BigDecimal> stopLoss;
  private Optional<BigDecimal> takeProfit;

  public OrderCopy(Order original) {
    this.original = original;
    symbol = original.symbol();
    status = original.status();
    progress = Optional.of(original);
    triggeredOrderId = original.triggeredOrderId();
    stopLoss = original.attachedStopLoss();
    takeProfit = original.attachedTakeProfit();
  }

  public OrderCopy symbol(String symbol) {
    this.symbol = symbol;
    return this;
  }

  public OrderCopy status(OrderStatus status) {
    this.status = status;
    return this;
  }

  /** Drops its fills, and all else that changes as it goes on. */
  public OrderCopy withoutProgress() {
    progress = Optional.empty();
    triggeredOrderId = Optional.empty();
    return this;
  }

  public OrderCopy triggeredOrderId(String id) {
    triggeredOrderId = Optional.of(id);
    return this;
  }

  public OrderCopy exits(Optional<BigDecimal> stopLoss, Optional<BigDecimal> takeProfit) {
    this.stopLoss = stopLoss;
    this.takeProfit = takeProfit;
    return this;
  }

  public Order build() {
    return new OrderValue(
        original.id(),
        original.clientOrderId(),
        Contracts.idOf(original),
        symbol,
        original.type(),
        status,
        original.side(),
        original.quantity(),
        original.price(),
        original.triggerPrice(),
        original.timeInForce(),
        original.reduceOnly(),
        progress.flatMap(Order::filledQuantity),
        progress.flatMap(Order::averagePrice),
        original.createdAt(),
        progress.flatMap(Order::updatedAt),
        progress.flatMap(Order::cancelCause),
        original.liquidation(),
        triggeredOrderId,
        original.parentOrderId(),
        stopLoss,
        takeProfit);
  }
}
