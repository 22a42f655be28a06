package dev.perpwire.internal.stream.socket;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;

/**
 * How late a socket's messages are. A congested link loses nothing, and so is never silent; but a
 * pong comes after all that the venue sent before it. Only {@link #isLate} is thread-safe.
 */
final class RoundTrips {
  /** Bounds the memory for a venue that answers no ping. */
  private static final int MAX_UNANSWERED = 16;

  private static final Duration CONGESTED = Duration.ofSeconds(3);

  private final Deque<Long> unanswered = new ArrayDeque<>();
  private final long limitNanos;
  private long lastTrip;
  private long awaySinceThen;

  /** Until a ping has been answered, a missing pong proves nothing. It outlasts a connection. */
  private volatile boolean venueAnswers;

  /** All that the venue sent before this time has arrived. */
  private volatile long provenAt;

  RoundTrips(Duration limit) {
    limitNanos = limit.toNanos();
  }

  void opened(long now) {
    unanswered.clear();
    lastTrip = 0;
    awaySinceThen = 0;
    provenAt = now;
  }

  void pinged(long now) {
    if (unanswered.size() < MAX_UNANSWERED) {
      unanswered.add(now);
    }
  }

  /** Pongs are matched by their order, as the brokers' do not echo the ping. */
  void answered(long now) {
    Long sent = unanswered.poll();
    if (sent != null) {
      lastTrip = now - sent;
      awaySinceThen = 0;
      provenAt = sent;
      venueAnswers = true;
    }
  }

  /** Nothing was read for this long, so until the next pong a message may have waited as long. */
  void wasAway(long nanos) {
    if (venueAnswers) {
      lastTrip += nanos;
      awaySinceThen += nanos;
    }
  }

  /** About how long ago a message that arrives now was sent. */
  long delay(long now) {
    Long oldest = unanswered.peek();
    long trip = oldest == null || !venueAnswers ? lastTrip : Math.max(lastTrip, now - oldest);
    // On a congested link the delay can grow faster than pings measure it, so only what is proven
    // counts.
    return venueAnswers && trip - awaySinceThen > CONGESTED.toNanos()
        ? Math.max(trip, now - provenAt)
        : trip;
  }

  /** Whether what arrives now may be older than the limit. */
  boolean isLate(long now) {
    return venueAnswers && now - provenAt >= limitNanos;
  }
}
