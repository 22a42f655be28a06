package dev.perpwire.internal.trading;

import dev.perpwire.Instrument;
import dev.perpwire.Order;
import dev.perpwire.OrderRequest;
import dev.perpwire.OrderStatus;
import dev.perpwire.Position;
import dev.perpwire.PositionSide;
import dev.perpwire.Side;
import dev.perpwire.internal.value.OrderValue;
import java.math.BigDecimal;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An order that has passed the checks and is ready to send.
 *
 * @param leverage what to send with it; null if the venue needs none
 * @param closes the position, if this is the client's own order to close one
 * @param succeeds the order that it replaces, in the dialect's model
 */
public record Placement(
    OrderRequest request,
    String clientOrderId,
    @Nullable BigDecimal leverage,
    @Nullable Position closes,
    @Nullable Object succeeds) {

  public Placement with(OrderRequest other) {
    return new Placement(other, clientOrderId, leverage, closes, succeeds);
  }

  public Placement withQuantity(BigDecimal quantity) {
    return with(request.toBuilder().quantity(quantity).build());
  }

  /** The position that the order opens or closes. */
  public static PositionSide positionSide(OrderRequest request) {
    return (request.side() == Side.BUY) != request.reduceOnly()
        ? PositionSide.LONG
        : PositionSide.SHORT;
  }

  /** The order as sent, for a venue that answers with little more than an id. */
  public Order accepted(String orderId, Instrument instrument) {
    return OrderValue.builder()
        .id(orderId)
        .clientOrderId(Optional.of(clientOrderId))
        .contractId(instrument.id())
        .symbol(instrument.symbol())
        .type(request.type())
        .status(OrderStatus.UNKNOWN)
        .side(Optional.of(request.side()))
        .quantity(Optional.of(request.quantity()))
        .price(request.price())
        .triggerPrice(request.triggerPrice())
        .timeInForce(Optional.of(request.timeInForce()))
        .reduceOnly(Optional.of(request.reduceOnly()))
        .build();
  }
}
