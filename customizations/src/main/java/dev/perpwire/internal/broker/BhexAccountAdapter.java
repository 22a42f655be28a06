package dev.perpwire.internal.broker;

import static dev.perpwire.internal.trading.Reported.optional;
import static java.util.concurrent.CompletableFuture.completedFuture;

import dev.perpwire.Instrument;
import dev.perpwire.PositionMode;
import dev.perpwire.PositionSide;
import dev.perpwire.internal.call.CallContext;
import dev.perpwire.internal.call.Futures;
import dev.perpwire.internal.session.Session;
import dev.perpwire.internal.trading.Listing;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;

/** BHEX stores no leverage, so this client remembers the one that it was given. */
final class BhexAccountAdapter extends BrokerAccountAdapter {
  private record Slot(String symbol, PositionSide side) {}

  private final Map<Slot, BigDecimal> leverages = new ConcurrentHashMap<>();

  BhexAccountAdapter(Session session, Listing<?> listing) {
    super(session, listing);
  }

  @Override
  public CompletableFuture<Optional<BigDecimal>> leverage(
      CallContext context, Instrument instrument, PositionSide side, Duration maxAge) {
    return completedFuture(optional(leverages.get(new Slot(instrument.symbol(), side))));
  }

  @Override
  public CompletableFuture<Void> setLeverage(
      CallContext context, Instrument instrument, Set<PositionSide> sides, BigDecimal leverage) {
    sides.forEach(side -> leverages.put(new Slot(instrument.symbol(), side), leverage));
    return Futures.done();
  }

  @Override
  public CompletableFuture<PositionMode> positionMode(CallContext context, Instrument instrument) {
    return completedFuture(PositionMode.HEDGE);
  }
}
