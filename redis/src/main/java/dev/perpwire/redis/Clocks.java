package dev.perpwire.redis;

import dev.perpwire.internal.limit.Moment;
import dev.perpwire.internal.platform.MonotonicClock;
import java.time.Clock;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Relates Redis's clock and the venue's to this process's monotonic milliseconds, so that its wall
 * clock plays no part once the venue's time is measured. Not thread-safe.
 */
final class Clocks {
  /** A busy client measures the venue's time twice in this span. */
  private static final long MEASUREMENT_LIFE = TimeUnit.MINUTES.toMillis(10);

  private final MonotonicClock monotonic;
  private @Nullable Long redisAhead;
  private long venueAhead;
  private @Nullable Long measuredAt;

  Clocks(MonotonicClock monotonic, Clock wall) {
    this.monotonic = monotonic;
    venueAhead = wall.millis() - now();
  }

  /** This and {@link #nanoTime} are thread-safe. */
  long now() {
    return Math.floorDiv(nanoTime(), 1_000_000);
  }

  long nanoTime() {
    return monotonic.nanoTime();
  }

  boolean isVenueMeasured() {
    return measuredAt != null;
  }

  void noteVenue(Moment moment, long now) {
    if (moment.isMeasured() || measuredAt == null) {
      venueAhead = moment.venueMillis() - now;
    }
    if (moment.isMeasured()) {
      measuredAt = now;
    }
  }

  /** Redis read its clock between the two times, so each quick reply narrows the estimate. */
  void noteRedis(long redisMillis, long sentAt, long receivedAt) {
    long least = redisMillis - receivedAt;
    redisAhead =
        redisAhead == null || redisAhead > redisMillis - sentAt + 1
            ? least
            : Math.max(redisAhead, least);
  }

  /** An instant on Redis's clock, on ours. It errs on the late side. */
  long fromRedis(long redisMillis) {
    return redisMillis - (redisAhead == null ? venueAhead : redisAhead);
  }

  /** When the venue's present window of this length ends, by this process's own belief. */
  long endOfWindow(long length, long now) {
    return now + length - Math.floorMod(now + venueAhead, length);
  }

  /** How far the venue's clock is ahead of Redis's, if both have been measured. */
  @Nullable Long offset(long now) {
    return measuredAt == null || redisAhead == null || now - measuredAt > MEASUREMENT_LIFE
        ? null
        : venueAhead - redisAhead;
  }
}
