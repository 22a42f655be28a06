package dev.perpwire.internal.trading;

import dev.perpwire.Health;
import dev.perpwire.internal.limit.Budget;
import dev.perpwire.internal.limit.Delay;
import dev.perpwire.internal.limit.Limit;
import dev.perpwire.internal.limit.Standing;
import dev.perpwire.internal.session.Session;
import dev.perpwire.internal.stream.delivery.UserFeeds;
import dev.perpwire.internal.value.HealthValue;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.Optional;

/** Gathers a client's {@link Health} from what it has in memory. */
public final class HealthReading {
  private HealthReading() {}

  public static Health of(Session session) {
    Budget budget = session.settings().budget();
    Instant now = session.settings().platform().clock().instant();
    Standing standing = budget.standing(session.clock(), session.runner().scheduler().nanoTime());
    return new HealthValue(
        standing.counts().stream()
            .map(count -> limit(count, now))
            .sorted(Comparator.comparing(Health.Limit::kind).thenComparing(Health.Limit::window))
            .toList(),
        longest(standing, /* ban= */ false).map(now::plus),
        longest(standing, /* ban= */ true).map(now::plus),
        budget.requestsWaiting(),
        session.ownOrders().ordersInDoubt(),
        session.clock().offset(),
        UserFeeds.of(session).health());
  }

  private static Health.Limit limit(Standing.Count count, Instant now) {
    Limit limit = count.limit();
    Health.Limit.Kind kind =
        switch (limit.kind()) {
          case WEIGHT -> Health.Limit.Kind.REQUESTS;
          case ORDERS -> Health.Limit.Kind.ORDERS;
          case PUBLIC_WEIGHT -> Health.Limit.Kind.PUBLIC_REQUESTS;
        };
    return new HealthValue.LimitValue(
        kind,
        limit.amount(),
        limit.window(),
        Math.clamp(limit.amount() - count.spent(), 0, limit.amount()),
        now.plusMillis(count.millisLeft()));
  }

  private static Optional<Duration> longest(Standing standing, boolean ban) {
    return standing.pauses().stream()
        .filter(pause -> pause.ban() == ban)
        .map(Delay::length)
        .max(Comparator.naturalOrder());
  }
}
