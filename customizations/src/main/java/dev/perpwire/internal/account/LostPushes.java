package dev.perpwire.internal.account;

import dev.perpwire.Order;
import dev.perpwire.OrderType;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Notices a socket that answers its heartbeats but no longer pushes: an order has changed, and no
 * push of any kind follows. Not thread-safe.
 */
final class LostPushes {
  private final boolean stopsArePushed;
  private final long patienceNanos;

  /** Null where there has never been a socket. */
  private @Nullable Instant connectedAt;

  private @Nullable Long suspectedAtNanos;
  private boolean silentSinceReading;

  LostPushes(boolean stopsArePushed, Duration patience) {
    this.stopsArePushed = stopsArePushed;
    patienceNanos = patience.toNanos();
  }

  boolean isPushed(Order order) {
    return stopsArePushed || order.type() != OrderType.STOP_LIMIT;
  }

  void connected(long venueMillis) {
    connectedAt = Instant.ofEpochMilli(venueMillis);
    clear();
  }

  void readingBegins() {
    silentSinceReading = true;
  }

  /** A push during the reading may have been the one about these orders. */
  void readingFound(List<Order> news, long nanos) {
    if (silentSinceReading) {
      news.forEach(order -> suspect(order, nanos));
    }
  }

  /** REST has told of a change before any push did. */
  void suspect(Order order, long nanos) {
    Instant since = connectedAt;
    if (since != null
        && suspectedAtNanos == null
        && isPushed(order)
        && order.updatedAt().filter(since::isAfter).isEmpty()) {
      suspectedAtNanos = nanos;
    }
  }

  /** The socket has pushed, or is no longer the same. */
  void clear() {
    silentSinceReading = false;
    suspectedAtNanos = null;
  }

  /** Nanoseconds until the socket should be replaced. */
  long untilCertain(long nanos) {
    return suspectedAtNanos == null ? Long.MAX_VALUE : suspectedAtNanos + patienceNanos - nanos;
  }
}
