package dev.perpwire.internal.broker;

import static dev.perpwire.internal.trading.Reported.optional;
import static dev.perpwire.internal.trading.Reported.required;
import static java.util.concurrent.CompletableFuture.completedFuture;

import dev.perpwire.Instrument;
import dev.perpwire.Order;
import dev.perpwire.OrderRequest;
import dev.perpwire.OrderType;
import dev.perpwire.PerpwireException;
import dev.perpwire.TimeInForce;
import dev.perpwire.broker.model.AcePositionMode;
import dev.perpwire.broker.model.AcePriceType;
import dev.perpwire.broker.model.AceTimeInForce;
import dev.perpwire.broker.model.BrokerOrderSide;
import dev.perpwire.broker.model.PlaceOrderV2Request;
import dev.perpwire.broker.model.TradeSetting;
import dev.perpwire.internal.call.CallContext;
import dev.perpwire.internal.call.Futures;
import dev.perpwire.internal.session.Session;
import dev.perpwire.internal.trading.CachedSettings;
import dev.perpwire.internal.trading.Placement;
import dev.perpwire.internal.trading.ReadyOrder;
import dev.perpwire.wire.OpenEnum;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;

/** Places v2 orders in the form that the contract's position mode calls for. */
final class AceOrderAdapter extends BrokerOrderAdapter {
  private static final Duration MODE_MAX_AGE = Duration.ofMinutes(5);

  private static final Duration BEFORE_GUESSING = Duration.ofSeconds(1);

  private final CachedSettings<TradeSetting> settings;
  private final Map<String, AcePositionMode> guesses = new ConcurrentHashMap<>();

  AceOrderAdapter(Session session, CachedSettings<TradeSetting> settings) {
    super(session);
    this.settings = settings;
  }

  @Override
  public boolean takesLeveragePerOrder() {
    return false;
  }

  @Override
  public CompletableFuture<ReadyOrder> prepare(
      CallContext context, Instrument instrument, Placement placement) {
    String symbol = instrument.symbol();
    return (placement.closes() == null ? mode(context, symbol) : modeOrGuess(context, symbol))
        .thenApply(mode ->
            (sending, quantity) ->
                send(sending, instrument, placement.withQuantity(quantity), mode));
  }

  private CompletableFuture<AcePositionMode> mode(CallContext context, String symbol) {
    return settings
        .get(context, symbol, MODE_MAX_AGE)
        .thenApply(setting ->
            required(
                optional(setting.positionMode()).filter(OpenEnum::isKnown).orElse(null),
                "a known position mode"));
  }

  /** Either form of a closing order can only reduce, so a wrong guess costs just a refusal. */
  private CompletableFuture<AcePositionMode> modeOrGuess(CallContext context, String symbol) {
    return Futures.catching(
        mode(context.withDeadlineNoRetry(BEFORE_GUESSING), symbol),
        PerpwireException.class,
        unread -> completedFuture(guesses.getOrDefault(symbol, AcePositionMode.HEDGE)));
  }

  private CompletableFuture<Order> send(
      CallContext context, Instrument instrument, Placement placement, AcePositionMode mode) {
    boolean oneWay = mode.equals(AcePositionMode.ONE_WAY);
    guesses.put(instrument.symbol(), mode);
    return Futures.catching(
        BrokerPlacement.v2(session)
            .send(context, order(instrument, placement, oneWay))
            .thenApply(reply -> placed(reply, instrument, placement)),
        PerpwireException.class,
        failure -> {
          // Somebody else may have changed the mode, and the code for a wrong one is not known.
          if (failure.code().isPresent()) {
            settings.forget();
            guesses.put(
                instrument.symbol(), oneWay ? AcePositionMode.HEDGE : AcePositionMode.ONE_WAY);
          }
          throw failure;
        });
  }

  private static PlaceOrderV2Request order(
      Instrument instrument, Placement placement, boolean oneWay) {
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
