package dev.perpwire.internal.broker;

import static dev.perpwire.internal.trading.Reported.optional;
import static dev.perpwire.internal.trading.Reported.required;

import dev.perpwire.Instrument;
import dev.perpwire.Order;
import dev.perpwire.OrderRequest;
import dev.perpwire.OrderType;
import dev.perpwire.PerpwireException;
import dev.perpwire.TimeInForce;
import dev.perpwire.broker.model.AcePositionMode;
import dev.perpwire.broker.model.AcePriceType;
import dev.perpwire.broker.model.AceTimeInForce;
import dev.perpwire.broker.model.BrokerOrder;
import dev.perpwire.broker.model.BrokerOrderSide;
import dev.perpwire.broker.model.PlaceOrderV2Request;
import dev.perpwire.broker.model.TradeSetting;
import dev.perpwire.internal.call.CallContext;
import dev.perpwire.internal.call.Futures;
import dev.perpwire.internal.session.Session;
import dev.perpwire.internal.trading.CachedSettings;
import dev.perpwire.internal.trading.Placement;
import dev.perpwire.wire.OpenEnum;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;

/** Places v2 orders in the form that the contract's position mode calls for. */
final class AceOrderAdapter extends BrokerOrderAdapter {
  private static final Duration MODE_MAX_AGE = Duration.ofMinutes(5);

  private final CachedSettings<TradeSetting> settings;

  AceOrderAdapter(Session session, CachedSettings<TradeSetting> settings) {
    super(session);
    this.settings = settings;
  }

  @Override
  public boolean takesLeveragePerOrder() {
    return false;
  }

  @Override
  public CompletableFuture<Order> place(
      CallContext context, Instrument instrument, Placement placement) {
    CompletableFuture<BrokerOrder> reply =
        settings
            .get(context, instrument.symbol(), MODE_MAX_AGE)
            .thenCompose(
                setting ->
                    BrokerPlacement.v2(session)
                        .send(context, order(instrument, placement, setting)));
    return Futures.catching(
            reply,
            PerpwireException.class,
            failure -> {
              // Somebody else may have changed the mode, and the code for a wrong one is not known.
              if (failure.code().isPresent()) {
                settings.forget();
              }
              return reply;
            })
        .thenApply(order -> placed(order, instrument, placement));
  }

  private static PlaceOrderV2Request order(
      Instrument instrument, Placement placement, TradeSetting setting) {
    AcePositionMode mode =
        required(
            optional(setting.positionMode()).filter(OpenEnum::isKnown).orElse(null),
            "a known position mode");
    boolean oneWay = mode.equals(AcePositionMode.ONE_WAY);
    OrderRequest request = placement.request();
    String side = oneWay ? request.side().name() : BrokerOrders.hedgeSide(request).value();
    return PlaceOrderV2Request.builder()
        .symbol(instrument.symbol())
        .side(BrokerOrderSide.of(side))
        .orderType(BrokerOrders.kind(request.type()))
        .quantity(request.quantity())
        .price(request.price().orElse(null))
        .priceType(request.price().isPresent() ? AcePriceType.INPUT : AcePriceType.MARKET)
        .triggerPrice(request.triggerPrice().orElse(null))
        .timeInForce(request.type() == OrderType.LIMIT ? spell(request.timeInForce()) : null)
        .isPostOnly(request.timeInForce() == TimeInForce.POST_ONLY)
        .isReduceOnly(oneWay && request.reduceOnly())
        .clientOrderId(placement.clientOrderId())
        .build();
  }

  private static AceTimeInForce spell(TimeInForce timeInForce) {
    return switch (timeInForce) {
      case GTC, POST_ONLY -> AceTimeInForce.GTC;
      case IOC -> AceTimeInForce.IOC;
      case FOK -> AceTimeInForce.FOK;
    };
  }
}
