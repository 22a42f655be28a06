package dev.perpwire.internal.account;

import dev.perpwire.Order;
import dev.perpwire.OrderType;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * Notices a socket that answers its heartbeats but no longer pushes: an order has changed, and no
 * push of any kind follows. Not thread-safe.
 */
final class LostPushes {
  private final boolean stopsArePushed;
  private final long patienceNanos;

  /** Null unless the account is live on a socket. */
  private @Nullable Instant liveSince;

  private long lastPushAt;
  private long certainAt = ReadSchedule.NEVER;

  LostPushes(boolean stopsArePushed, Duration patience) {
    this.stopsArePushed = stopsArePushed;
    patienceNanos = patience.toNanos();
  }

  boolean isPushed(Order order) {
    return stopsArePushed || order.type() != OrderType.STOP_LIMIT;
  }

  void watchFrom(long venueMillis) {
    liveSince = Instant.ofEpochMilli(venueMillis);
  }

  void stopWatching() {
    liveSince = null;
    certainAt = ReadSchedule.NEVER;
  }

  void pushed(long now) {
    lastPushAt = now;
    certainAt = ReadSchedule.NEVER;
  }

  /** REST has told of a change. A push since it was asked may have been the one about that. */
  void suspect(Order order, long askedAt) {
    Instant since = liveSince;
    if (since != null
        && lastPushAt < askedAt
        && isPushed(order)
        && order.updatedAt().filter(since::isAfter).isEmpty()) {
      certainAt = Math.min(certainAt, askedAt + patienceNanos);
    }
  }

  /** When the socket should be replaced. */
  long certainAt() {
    return certainAt;
  }
}
