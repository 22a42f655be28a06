package dev.perpwire.simulation;

import dev.perpwire.OrderRequest;
import dev.perpwire.Side;
import dev.perpwire.sandbox.internal.engine.Order;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;

/** Rule 2. No more is sent, live or filled than the bot has asked for. */
final class Quantities implements Rule {
  private final World world;
  private final Ledger ledger;
  private final Map<String, Integer> arrivals = new HashMap<>();
  private final Map<String, Integer> timesAsked = new HashMap<>();

  /** By the client id of the order that was replaced. */
  private final Map<String, Call> successors = new HashMap<>();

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
    if (!arrival.isRefusedForItsTimestamp()) {
      arrival
          .placedId()
          .ifPresent(
              id ->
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
    Call call = world.placementOf(id).orElse(null);
    OrderRequest asked = call == null ? null : call.order().orElseThrow();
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
    if (call != null && call.action instanceof Action.Replace replace) {
      judgeSuccessor(call, replace, order);
    }
  }

  private void judgeSuccessor(Call call, Action.Replace replace, Order successor) {
    Order old = ledger.order(replace.old().id()).orElseThrow();
    String oldId = old.terms().clientOrderId();
    BigDecimal taken =
        ledger.withClientId(oldId).stream()
            .map(it -> it.isOpen() ? it.terms().quantity() : it.filled())
            .reduce(BigDecimal.ZERO, BigDecimal::add);
    world.reach(RareState.PARTLY_FILLED_ORDER_REPLACED, taken.signum() > 0);
    world.require(
        taken.add(successor.terms().quantity()).compareTo(replace.order().quantity()) <= 0,
        Check.REPLACE_KEEPS_TO_THE_TOTAL,
        "%s placed %s beside %s",
        call,
        Ledger.describe(successor),
        Ledger.describe(old));
    Call earlier = successors.putIfAbsent(oldId, call);
    world.require(
        earlier == null,
        Check.ONE_SUCCESSOR,
        "both %s and %s have replaced %s",
        earlier,
        call,
        oldId);
    world.require(
        old.status() != Order.Status.CANCELED_BY_USER
            || world.nanosOf(old.updatedAt() + 1) > call.startedAt,
        Check.CANCELED_STAYS_GONE,
        "%s revived %s, which had been cancelled before",
        call,
        oldId);
  }
}
