package dev.perpwire.internal.stream.source;

import java.time.Duration;

/**
 * Spreads subscriptions out once a burst of them has got the socket cut. No venue states its limit,
 * so the gap grows steeply with each such cut, as each costs a pause, and shrinks slowly. Not
 * thread-safe.
 */
final class SubscriptionPace {
  private static final long FIRST_GAP = Duration.ofMillis(250).toNanos();
  private static final long LONGEST_GAP = Duration.ofSeconds(1).toNanos();
  private static final long CALM = Duration.ofMinutes(5).toNanos();

  /** Requests this close together are one burst, and a cut this soon after is blamed on it. */
  private static final long CLOSE = Duration.ofSeconds(2).toNanos();

  private long gap;
  private long changedAt;
  private long lastRequest;
  private int burst;

  /** Nanoseconds until the next request may leave. */
  long untilNext(long now) {
    while (gap > 0 && now - changedAt >= CALM) {
      gap = gap == FIRST_GAP ? 0 : gap / 2;
      changedAt += CALM;
    }
    return burst == 0 ? 0 : lastRequest + gap - now;
  }

  void requested(long now) {
    burst = now - lastRequest < CLOSE ? burst + 1 : 1;
    lastRequest = now;
  }

  void cut(long now) {
    if (burst > 1 && now - lastRequest < CLOSE) {
      gap = Math.clamp(4 * gap, FIRST_GAP, LONGEST_GAP);
      changedAt = now;
    }
    burst = Math.min(burst, 1);
  }
}
