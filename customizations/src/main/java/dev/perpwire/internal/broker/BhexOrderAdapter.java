package dev.perpwire.internal.broker;

import static java.util.concurrent.CompletableFuture.completedFuture;

import dev.perpwire.Instrument;
import dev.perpwire.Order;
import dev.perpwire.OrderRequest;
import dev.perpwire.OrderType;
import dev.perpwire.TimeInForce;
import dev.perpwire.broker.model.BhexPriceType;
import dev.perpwire.broker.model.BhexTimeInForce;
import dev.perpwire.broker.model.PlaceOrderRequest;
import dev.perpwire.internal.call.CallContext;
import dev.perpwire.internal.session.Session;
import dev.perpwire.internal.trading.Placement;
import dev.perpwire.internal.trading.ReadyOrder;
import java.util.concurrent.CompletableFuture;

/** Places BHEX orders, each of which carries its leverage. */
final class BhexOrderAdapter extends BrokerOrderAdapter {
  BhexOrderAdapter(Session session) {
    super(session);
  }

  @Override
  public boolean takesLeveragePerOrder() {
    return true;
  }

  @Override
  public CompletableFuture<ReadyOrder> prepare(
      CallContext context, Instrument instrument, Placement placement) {
    return completedFuture(
        (sending, quantity) -> send(sending, instrument, placement.withQuantity(quantity)));
  }

  private CompletableFuture<Order> send(
      CallContext context, Instrument instrument, Placement placement) {
    OrderRequest request = placement.request();
    PlaceOrderRequest order =
        PlaceOrderRequest.builder()
            .symbol(instrument.symbol())
            .side(BrokerOrders.hedgeSide(request))
            .orderType(BrokerOrders.kind(request.type()))
            .quantity(request.quantity())
            .price(request.price().orElse(null))
            .priceType(request.price().isPresent() ? BhexPriceType.INPUT : BhexPriceType.MARKET)
            .triggerPrice(request.triggerPrice().orElse(null))
            .leverage(placement.leverage())
            .timeInForce(request.type() == OrderType.LIMIT ? spell(request.timeInForce()) : null)
            .clientOrderId(placement.clientOrderId())
            .build();
    return BrokerPlacement.v1(session)
        .send(context, order)
        .thenApply(reply -> placed(reply, instrument, placement));
  }

  private static BhexTimeInForce spell(TimeInForce timeInForce) {
    return switch (timeInForce) {
      case GTC -> BhexTimeInForce.GTC;
      case IOC -> BhexTimeInForce.IOC;
      case FOK -> BhexTimeInForce.FOK;
      case POST_ONLY -> BhexTimeInForce.LIMIT_MAKER;
    };
  }
}
