package dev.perpwire.simulation;

import dev.perpwire.OrderRequest;
import dev.perpwire.Side;
import dev.perpwire.sandbox.internal.engine.Order;
import java.util.HashMap;
import java.util.Map;

/** Rule 2. No more is sent, live or filled than the bot has asked for. */
final class Quantities implements Rule {
  private final World world;
  private final Ledger ledger;
  private final Map<String, Integer> arrivals = new HashMap<>();
  private final Map<String, Integer> timesAsked = new HashMap<>();

  Quantities(World world) {
    this.world = world;
    ledger = world.ledger;
  }

  @Override
  public void onCall(Call call) {
    call.order()
        .flatMap(OrderRequest::clientOrderId)
        .ifPresent(id -> timesAsked.merge(id, 1, Integer::sum));
  }

  /** Arrivals are counted, as the venue's own check would keep a second one off its ledger. */
  @Override
  public void onArrival(Arrival arrival) {
    if (!arrival.isRefusedForItsTimestamp() && !isSuccessorTooLarge(arrival)) {
      arrival
          .placedId()
          .ifPresent(id ->
              world.require(
                  arrivals.merge(id, 1, Integer::sum) <= timesAsked.getOrDefault(id, 1),
                  Check.SENT_ONCE,
                  "the order %s arrived once too often",
                  id));
    }
  }

  @Override
  public void onVenueOrder(Order order, boolean isNew) {
    String id = order.terms().clientOrderId();
    if (!isNew || order.isLiquidation() || ledger.withClientId(id).size() > 1) {
      return;
    }
    OrderRequest asked = world.placementOf(id).flatMap(Call::order).orElse(null);
    world.reach(
        RareState.RENAMED_CONTRACT_TRADED,
        asked != null && !asked.symbol().equals(order.contract().name()));
    boolean holds =
        asked == null
            ? order.terms().effect().reducesOnly()
            : order.terms().quantity().compareTo(asked.quantity()) <= 0
                && order.terms().isBuy() == (asked.side() == Side.BUY)
                && order.terms().effect().reducesOnly() == asked.reduceOnly();
    world.require(
        holds,
        Check.ONLY_ASKED_ORDERS_OPEN_RISK,
        "the venue got %s, where the bot had asked for %s",
        Ledger.describe(order),
        asked);
  }

  /** A stop whose position has shrunk during its replace is sent again for what is held. */
  private boolean isSuccessorTooLarge(Arrival arrival) {
    return !arrival.struck()
        && arrival.reply().body().contains("-1156")
        && arrival
            .placedId()
            .flatMap(world::placementOf)
            .filter(call ->
                call.action instanceof Action.Replace replace
                    && replace.order().triggerPrice().isPresent())
            .isPresent();
  }
}
