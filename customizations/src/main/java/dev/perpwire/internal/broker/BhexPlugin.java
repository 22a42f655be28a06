package dev.perpwire.internal.broker;

import static dev.perpwire.internal.trading.Reported.optional;
import static java.util.concurrent.CompletableFuture.completedFuture;

import dev.perpwire.Feature;
import dev.perpwire.Instrument;
import dev.perpwire.Order;
import dev.perpwire.OrderRequest;
import dev.perpwire.OrderType;
import dev.perpwire.PositionSide;
import dev.perpwire.TimeInForce;
import dev.perpwire.broker.BhexClient;
import dev.perpwire.broker.model.BhexPriceType;
import dev.perpwire.broker.model.BhexTimeInForce;
import dev.perpwire.broker.model.PlaceOrderRequest;
import dev.perpwire.internal.Keys;
import dev.perpwire.internal.Settings;
import dev.perpwire.internal.flight.Flight;
import dev.perpwire.internal.flight.Futures;
import dev.perpwire.internal.session.Session;
import dev.perpwire.internal.trading.Adapter;
import dev.perpwire.internal.trading.Placement;
import dev.perpwire.internal.trading.VenuePlugin;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.EnumSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;

/** BHEX, where each opening order carries its leverage and the venue stores none. */
public final class BhexPlugin implements VenuePlugin {
  @Override
  public Set<Feature> features() {
    return EnumSet.of(
        Feature.STOP_LIMIT_ORDERS,
        Feature.RECENT_TRADES,
        Feature.FUNDING_RATE,
        Feature.LEVERAGE_PER_SIDE);
  }

  @Override
  public Keys readKeys(UnaryOperator<String> variable) {
    return BrokerKeys.read(variable);
  }

  @Override
  public Adapter open(Settings settings) {
    BrokerSession broker = BrokerSession.bhex(settings);
    Session session = broker.session();
    return new Adapter(
        session,
        new BhexClient(session),
        broker.newListing(),
        new BrokerMarketAdapter(session),
        new BhexOrderAdapter(session),
        new BhexAccountAdapter(session));
  }

  private static final class BhexOrderAdapter extends BrokerOrderAdapter {
    BhexOrderAdapter(Session session) {
      super(session);
    }

    @Override
    public boolean takesLeveragePerOrder() {
      return true;
    }

    @Override
    public CompletableFuture<Order> place(
        Flight flight, Instrument instrument, Placement placement) {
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
      return session.send(flight, order).thenApply(reply -> placed(reply, instrument, placement));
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

  private static final class BhexAccountAdapter extends BrokerAccountAdapter {
    private record Slot(String symbol, PositionSide side) {}

    private final Map<Slot, BigDecimal> leverages = new ConcurrentHashMap<>();

    BhexAccountAdapter(Session session) {
      super(session);
    }

    @Override
    public CompletableFuture<Optional<BigDecimal>> leverage(
        Flight flight, Instrument instrument, PositionSide side, Duration maxAge) {
      return completedFuture(optional(leverages.get(new Slot(instrument.symbol(), side))));
    }

    @Override
    public CompletableFuture<Void> setLeverage(
        Flight flight, Instrument instrument, Set<PositionSide> sides, BigDecimal leverage) {
      sides.forEach(side -> leverages.put(new Slot(instrument.symbol(), side), leverage));
      return Futures.done();
    }
  }
}
