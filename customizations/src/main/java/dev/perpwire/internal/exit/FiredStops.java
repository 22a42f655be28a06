package dev.perpwire.internal.exit;

import dev.perpwire.Instrument;
import dev.perpwire.Order;
import dev.perpwire.PerpwireException;
import dev.perpwire.internal.call.Rank;
import dev.perpwire.internal.trading.Adapter;
import dev.perpwire.internal.trading.FiredStop;
import dev.perpwire.internal.trading.OrderAdapter;
import dev.perpwire.internal.trading.OrderKey;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Follows each stop that has gone without our cancel to the order that it may have become. */
final class FiredStops {
  private final class Trail {
    final FiredStop stop;
    long vanishedAt = Driver.NOT_YET;
    boolean isExplained;
    boolean hasLapsed;
    @Nullable Order lookAlike;
    long lookAlikeSeenAt;

    Trail(Order stop) {
      this.stop = new FiredStop(stop);
    }

    boolean isFollowed() {
      return vanishedAt != Driver.NOT_YET && !isExplained && !hasLapsed;
    }

    Optional<PerpwireException> doubt() {
      if (isFollowed()) {
        return Optional.of(stop.doubt("it has yet to show"));
      }
      return Optional.ofNullable(lookAlike)
          .filter(it -> hasLapsed && !isExplained && lookAlikeSeenAt > orders.lists.wholeSince())
          .map(it -> stop.doubt("order " + it.id() + " has its terms"));
    }
  }

  private final Driver driver;
  private final Adapter adapter;
  private final OrderScope scope;
  private final LookUps lookUps;
  private final OpenOrders orders;
  private final Map<String, Trail> byStopId = new LinkedHashMap<>();
  private long lastChangeAt = Driver.NEVER;

  FiredStops(Driver driver, Adapter adapter, OrderScope scope, LookUps lookUps, OpenOrders orders) {
    this.driver = driver;
    this.adapter = adapter;
    this.scope = scope;
    this.lookUps = lookUps;
    this.orders = orders;
  }

  void listed(Order order) {
    for (Trail trail : byStopId.values()) {
      if (trail.stop.hasBecome(order)) {
        scope.add(order.id());
        trail.isExplained = true;
      } else if (!scope.has(order) && trail.stop.mayHaveBecome(order)) {
        trail.lookAlike = order;
        trail.lookAlikeSeenAt = driver.now();
      }
    }
  }

  void advance() {
    for (OpenOrder order : orders.all()) {
      if (adapter.orders().firesAsNewOrder(order.order())) {
        Trail trail = byStopId.computeIfAbsent(order.order().id(), id -> new Trail(order.order()));
        if (!order.isOpen() && order.asCanceled().isEmpty()) {
          follow(trail);
        }
      }
    }
  }

  long lastChangeAt() {
    return lastChangeAt;
  }

  Stream<PerpwireException> doubts() {
    return byStopId.values().stream().flatMap(trail -> trail.doubt().stream());
  }

  private void follow(Trail trail) {
    if (trail.vanishedAt == Driver.NOT_YET) {
      trail.vanishedAt = driver.now();
      lastChangeAt = trail.vanishedAt;
      lookFor(trail, trail.stop.stop().id());
    }
    if (trail.isFollowed() && driver.hasPassed(FiredStop.SHOWS_WITHIN, trail.vanishedAt)) {
      trail.hasLapsed = true;
      lastChangeAt = driver.now();
    }
  }

  /** First the stop, and then the order that it names. */
  private void lookFor(Trail trail, String orderId) {
    Instrument contract = adapter.listing().used(trail.stop.stop().symbol());
    AtomicBoolean hasLedOn = new AtomicBoolean();
    lookUps.add(
        new LookUps.LookUp(
            new OrderAdapter.Wanted(contract, OrderKey.id(orderId), null),
            Rank.CLOSE,
            () -> trail.isFollowed() && !hasLedOn.get(),
            (found, askedAt) -> {
              scope.add(found.id());
              orders.lookedUp(found, askedAt);
              trail.isExplained |= found.status().isFinal() || found.triggerPrice().isEmpty();
              Optional<String> next = found.triggeredOrderId().filter(id -> !id.equals(orderId));
              hasLedOn.set(next.isPresent());
              next.ifPresent(id -> lookFor(trail, id));
            }));
  }
}
