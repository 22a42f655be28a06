package dev.perpwire.simulation;

import dev.perpwire.OrderRequest;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;

/** Rule 8 for an urgent order: while it waits for the budget, no plain opening order leaves. */
final class Urgency implements Rule {
  /** Orders that had paid before it came may still leave. */
  private static final Duration TO_JOIN_THE_QUEUE = Duration.ofSeconds(1);

  /** It makes its reads once it has paid, and so may leave after others of the same turn. */
  private static final Duration ONE_TURN = Duration.ofMillis(1500);

  private final World world;

  /** When each plain opening order left. */
  private final Map<Call, Long> plain = new LinkedHashMap<>();

  Urgency(World world) {
    this.world = world;
  }

  @Override
  public void onArrival(Arrival arrival) {
    Call call = arrival.placedId().flatMap(world::placementOf).orElse(null);
    OrderRequest order = call == null ? null : call.order().orElseThrow();
    // A later call may have used its client id again.
    if (call == null || order == null || order.reduceOnly() || call.endedAt < arrival.sentAt()) {
      return;
    }
    if (order.urgent()) {
      judge(call, arrival.sentAt());
    } else if (!call.isPart && !(call.action instanceof Action.Replace)) { // Those pay ahead.
      plain.put(call, arrival.sentAt());
    }
  }

  private void judge(Call urgent, long leftAt) {
    world.reach(
        RareState.URGENT_ORDER_OVERTOOK,
        world.calls.stream()
            .anyMatch(it ->
                it.number < urgent.number
                    && !it.hasEnded()
                    && !plain.containsKey(it)
                    && it.order().filter(order -> !order.reduceOnly()).isPresent()
                    && leftAt - urgent.startedAt > TO_JOIN_THE_QUEUE.toNanos()));
    // Once it has paid, its own reads can still wait for a spent budget of requests.
    boolean readsFirst =
        world.scenario.riskLimits().isPresent()
            || urgent.order().flatMap(OrderRequest::leverage).isPresent();
    if (!world.isSoundSince(urgent.startedAt) || (readsFirst && world.scenario.isScarce())) {
      return;
    }
    plain.forEach((other, at) ->
        world.require(
            !other.client.equals(urgent.client)
                || at < urgent.startedAt + TO_JOIN_THE_QUEUE.toNanos()
                || at > leftAt - ONE_TURN.toNanos(),
            Check.URGENT_GOES_FIRST,
            "%s left at %s s, while the urgent %s waited",
            other,
            Story.seconds(at),
            urgent));
  }
}
