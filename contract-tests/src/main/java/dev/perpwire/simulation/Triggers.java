package dev.perpwire.simulation;

import dev.perpwire.sandbox.internal.engine.Market;
import dev.perpwire.sandbox.internal.engine.Order;
import dev.perpwire.sandbox.internal.engine.Trade;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** Rule 3 for a stop's direction: a sell waits for a fall, and a buy for a rise. */
final class Triggers implements Rule {
  /** A few round trips. */
  private static final Duration BRIEFLY = Duration.ofSeconds(5);

  private final World world;
  private final Map<String, Long> tradedAt = new HashMap<>();

  Triggers(World world) {
    this.world = world;
  }

  @Override
  public void onVenueTrade(Market market, Trade trade) {
    tradedAt.put(market.contract().id(), world.now());
  }

  @Override
  public void onVenueOrder(Order order, boolean isNew) {
    if (!isNew
        || !order.awaitsTrigger()
        || order.terms().sent().text("type", "").startsWith("TAKE_PROFIT")
        || order.terms().trigger().rising() == order.terms().isBuy()) {
      return;
    }
    Optional<Call> placement = world.placementOf(order.terms().clientOrderId());
    long arrivedAt = world.now();
    long askedAt = placement.map(it -> it.startedAt).orElse(arrivedAt - BRIEFLY.toNanos());
    world.require(
        tradedAt.getOrDefault(order.contract().id(), Long.MIN_VALUE) >= askedAt,
        Check.PASSED_STOP_IS_UNSENT,
        "the price had passed the trigger of %s before it was asked for",
        Ledger.describe(order));
    world.reach(RareState.TRIGGER_PASSED_UNDER_WAY, true);
    // Nothing can be taken back by a call that was given up, or through a request that is lost.
    world.time.after(
        BRIEFLY,
        () ->
            world.require(
                !order.isOpen()
                    || !world.isSoundSince(askedAt)
                    || placement.filter(it -> it.givenUp).isPresent(),
                Check.STOP_FACES_THE_RIGHT_WAY,
                "%s rests the wrong way round",
                Ledger.describe(order)));
  }
}
