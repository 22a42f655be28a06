package dev.perpwire.internal.value;

import dev.perpwire.FeedState;
import dev.perpwire.Health;
import dev.perpwire.OrderInDoubt;
import dev.perpwire.PerpwireException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** The data behind {@link Health}. */
public record HealthValue(
    List<Health.Limit> limits,
    Optional<Instant> pausedUntil,
    Optional<Instant> bannedUntil,
    int waitingCalls,
    List<OrderInDoubt> ordersInDoubt,
    Optional<Duration> clockOffset,
    List<Health.Feed> feeds)
    implements Health {
  /** The data behind {@link Health.Limit}. */
  public record LimitValue(Kind kind, int amount, Duration window, int left, Instant resetsAt)
      implements Health.Limit {
    @Override
    public String toString() {
      return ValueText.of(this);
    }
  }

  /** The data behind {@link Health.Feed}. */
  public record FeedValue(
      String name,
      FeedState state,
      Optional<Duration> age,
      int reconnections,
      Optional<PerpwireException> cause)
      implements Health.Feed {
    @Override
    public String toString() {
      return ValueText.of(this);
    }
  }

  @Override
  public String toString() {
    return ValueText.of(this);
  }
}
