package dev.perpwire.simulation;

import dev.perpwire.CallListener.OrderEvent;
import dev.perpwire.Feed;
import dev.perpwire.FeedState;
import dev.perpwire.Health;
import dev.perpwire.OrderRequest;
import dev.perpwire.sandbox.internal.engine.Order;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Rule 1 for what the client says of itself: one true event for each order, and its health. */
final class Reports implements Rule {
  private final World world;
  private final Map<String, List<OrderEvent>> events = new LinkedHashMap<>();
  private final Set<String> arrivedIds = new HashSet<>();
  private final Map<Client, Long> pausedUntil = new HashMap<>();

  private boolean feedsAreClosed;

  Reports(World world) {
    this.world = world;
  }

  @Override
  public void onArrival(Arrival arrival) {
    arrival.placedId().ifPresent(arrivedIds::add);
  }

  @Override
  public void onHeard(Client client, Object value) {
    if (value instanceof OrderEvent event) {
      events.computeIfAbsent(event.clientOrderId(), _ -> new ArrayList<>()).add(event);
    }
  }

  @Override
  public void onToldToPause(Client client, Duration pause) {
    pausedUntil.merge(client, world.now() + pause.toNanos(), Math::max);
  }

  @Override
  public void onLook(Client client) {
    Health health = client.exchange.health();
    List<FeedState> states =
        Stream.concat(client.feeds.stream().map(Feed::state), Stream.of(client.account.state()))
            .filter(_ -> !feedsAreClosed)
            .toList();
    world.require(
        health.feeds().stream().map(Health.Feed::state).toList().equals(states),
        Check.HEALTH_IS_TRUE,
        "%s, while the feeds are %s",
        health,
        states);
    // A pause counts only the time for which the machine is awake.
    boolean isPaused = health.pausedUntil().or(health::bannedUntil).isPresent();
    world.require(
        isPaused || pausedUntil.getOrDefault(client, Long.MIN_VALUE) <= world.now(),
        Check.HEALTH_IS_TRUE,
        "%s, while the venue has asked for a pause",
        health);
  }

  /** By now, every late request has landed. */
  @Override
  public void onStage(Stage stage, Client client) {
    feedsAreClosed |= stage == Stage.IDLE_OVER;
    if (stage != Stage.END) {
      return;
    }
    Map<String, List<Call>> asked = new LinkedHashMap<>();
    for (Call call : world.calls) {
      call.order()
          .flatMap(OrderRequest::clientOrderId)
          .ifPresent(id -> asked.computeIfAbsent(id, _ -> new ArrayList<>()).add(call));
    }
    asked.forEach(this::judgeCount);
    events.forEach((id, told) -> {
      if (told.size() == 1 && asked.getOrDefault(id, List.of()).size() <= 1) {
        judge(told.getFirst());
      }
    });
    for (String id : arrivedIds) {
      world.require(
          events.containsKey(id) || world.scenario.has(Trouble.RESTARTS),
          Check.EACH_ORDER_HAS_ONE_EVENT,
          "the order %s was sent without an event",
          id);
    }
  }

  /** A quote that was kept is no new order, and a process that has crashed tells nothing. */
  private void judgeCount(String id, List<Call> calls) {
    long least =
        calls.stream()
            .filter(it -> !it.client.process.isDead() && !(it.isPart && !arrivedIds.contains(id)))
            .count();
    int told = events.getOrDefault(id, List.of()).size();
    world.require(
        least <= told && told <= calls.size(),
        Check.EACH_ORDER_HAS_ONE_EVENT,
        "%s had %d events",
        calls,
        told);
  }

  private void judge(OrderEvent event) {
    List<Order> landed = world.ledger.withClientId(event.clientOrderId());
    boolean holds =
        switch (event.outcome()) {
          case UNSENT -> !arrivedIds.contains(event.clientOrderId());
          case REFUSED -> landed.isEmpty();
          case PLACED, FOUND ->
              landed.stream()
                  .anyMatch(it ->
                      event.orderId().equals(Optional.of(Long.toString(it.id())))
                          && it.terms().quantity().compareTo(event.quantity()) == 0);
          case UNKNOWN -> event.failure().isPresent();
        };
    world.require(holds, Check.ORDER_EVENT_IS_TRUE, "the listener heard %s", event);
  }
}
