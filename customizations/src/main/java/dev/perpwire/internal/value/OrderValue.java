package dev.perpwire.internal.value;

import static java.util.Objects.requireNonNull;

import dev.perpwire.CancelCause;
import dev.perpwire.Order;
import dev.perpwire.OrderStatus;
import dev.perpwire.OrderType;
import dev.perpwire.Side;
import dev.perpwire.TimeInForce;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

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
  @Override
  public String toString() {
    return ValueText.of(this);
  }

  public static Builder builder() {
    return new Builder();
  }

  /** Begins with all the members of another. */
  public static Builder copyOf(Order order) {
    return builder()
        .id(order.id())
        .clientOrderId(order.clientOrderId())
        .contractId(Contracts.idOf(order))
        .symbol(order.symbol())
        .type(order.type())
        .status(order.status())
        .side(order.side())
        .quantity(order.quantity())
        .price(order.price())
        .triggerPrice(order.triggerPrice())
        .timeInForce(order.timeInForce())
        .reduceOnly(order.reduceOnly())
        .filledQuantity(order.filledQuantity())
        .averagePrice(order.averagePrice())
        .createdAt(order.createdAt())
        .updatedAt(order.updatedAt())
        .cancelCause(order.cancelCause())
        .liquidation(order.liquidation())
        .triggeredOrderId(order.triggeredOrderId())
        .parentOrderId(order.parentOrderId())
        .attachedStopLoss(order.attachedStopLoss())
        .attachedTakeProfit(order.attachedTakeProfit());
  }

  /** Names each member, as many have one type. An optional one is absent until it is set. */
  public static final class Builder {
    private @Nullable String id;
    private Optional<String> clientOrderId = Optional.empty();
    private @Nullable String contractId;
    private @Nullable String symbol;
    private @Nullable OrderType type;
    private @Nullable OrderStatus status;
    private Optional<Side> side = Optional.empty();
    private Optional<BigDecimal> quantity = Optional.empty();
    private Optional<BigDecimal> price = Optional.empty();
    private Optional<BigDecimal> triggerPrice = Optional.empty();
    private Optional<TimeInForce> timeInForce = Optional.empty();
    private Optional<Boolean> reduceOnly = Optional.empty();
    private Optional<BigDecimal> filledQuantity = Optional.empty();
    private Optional<BigDecimal> averagePrice = Optional.empty();
    private Optional<Instant> createdAt = Optional.empty();
    private Optional<Instant> updatedAt = Optional.empty();
    private Optional<CancelCause> cancelCause = Optional.empty();
    private Optional<Boolean> liquidation = Optional.empty();
    private Optional<String> triggeredOrderId = Optional.empty();
    private Optional<String> parentOrderId = Optional.empty();
    private Optional<BigDecimal> attachedStopLoss = Optional.empty();
    private Optional<BigDecimal> attachedTakeProfit = Optional.empty();

    private Builder() {}

    public Builder id(String value) {
      id = value;
      return this;
    }

    public Builder clientOrderId(Optional<String> value) {
      clientOrderId = value;
      return this;
    }

    public Builder contractId(String value) {
      contractId = value;
      return this;
    }

    public Builder symbol(String value) {
      symbol = value;
      return this;
    }

    public Builder type(OrderType value) {
      type = value;
      return this;
    }

    public Builder status(OrderStatus value) {
      status = value;
      return this;
    }

    public Builder side(Optional<Side> value) {
      side = value;
      return this;
    }

    public Builder quantity(Optional<BigDecimal> value) {
      quantity = value;
      return this;
    }

    public Builder price(Optional<BigDecimal> value) {
      price = value;
      return this;
    }

    public Builder triggerPrice(Optional<BigDecimal> value) {
      triggerPrice = value;
      return this;
    }

    public Builder timeInForce(Optional<TimeInForce> value) {
      timeInForce = value;
      return this;
    }

    public Builder reduceOnly(Optional<Boolean> value) {
      reduceOnly = value;
      return this;
    }

    public Builder filledQuantity(Optional<BigDecimal> value) {
      filledQuantity = value;
      return this;
    }

    public Builder averagePrice(Optional<BigDecimal> value) {
      averagePrice = value;
      return this;
    }

    public Builder createdAt(Optional<Instant> value) {
      createdAt = value;
      return this;
    }

    public Builder updatedAt(Optional<Instant> value) {
      updatedAt = value;
      return this;
    }

    public Builder cancelCause(Optional<CancelCause> value) {
      cancelCause = value;
      return this;
    }

    public Builder liquidation(Optional<Boolean> value) {
      liquidation = value;
      return this;
    }

    public Builder triggeredOrderId(Optional<String> value) {
      triggeredOrderId = value;
      return this;
    }

    public Builder parentOrderId(Optional<String> value) {
      parentOrderId = value;
      return this;
    }

    public Builder attachedStopLoss(Optional<BigDecimal> value) {
      attachedStopLoss = value;
      return this;
    }

    public Builder attachedTakeProfit(Optional<BigDecimal> value) {
      attachedTakeProfit = value;
      return this;
    }

    public OrderValue build() {
      return new OrderValue(
          requireNonNull(id, "id"),
          clientOrderId,
          requireNonNull(contractId, "contractId"),
          requireNonNull(symbol, "symbol"),
          requireNonNull(type, "type"),
          requireNonNull(status, "status"),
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
          cancelCause,
          liquidation,
          triggeredOrderId,
          parentOrderId,
          attachedStopLoss,
          attachedTakeProfit);
    }
  }
}
