package dev.perpwire.internal.limit;

import io.github.bucket4j.Bandwidth;
import io.github.bucket4j.Bucket;
import io.github.bucket4j.TimeMeter;
import io.github.bucket4j.local.SynchronizationStrategy;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.TimeUnit;

/** One limit's bucket, running on the venue's time. {@link Budget} guards it. */
final class Window implements TimeMeter {
  private final Limit limit;
  private final long lengthMillis;
  private Bucket bucket;
  private long nowMillis;
  private long unanswered;

  Window(Limit limit) {
    this.limit = limit;
    lengthMillis = limit.window().toMillis();
    bucket = newBucket();
  }

  Limit limit() {
    return limit;
  }

  /** A window for another limit that starts with this one's count. */
  Window succeededBy(Limit other) {
    Window next = new Window(other);
    next.advanceTo(nowMillis);
    next.charge(spent());
    next.unanswered = unanswered;
    return next;
  }

  void advanceTo(long serverMillis) {
    if (serverMillis < nowMillis - lengthMillis) {
      // The clock was corrected backwards, and the bucket would not refill until it caught up.
      long spent = spent();
      nowMillis = serverMillis;
      bucket = newBucket();
      charge(spent);
    } else if (serverMillis > nowMillis) {
      boolean rolledOver = serverMillis / lengthMillis > nowMillis / lengthMillis;
      nowMillis = serverMillis;
      if (rolledOver) {
        charge(unanswered); // Calls still under way may be counted in either window.
      }
    }
  }

  /** Zero if the cost can be paid now. */
  long millisUntilAffordable(int cost) {
    return bucket.getAvailableTokens() >= Math.min(cost, limit.amount())
        ? 0
        : lengthMillis - nowMillis % lengthMillis;
  }

  void begin(int cost) {
    charge(cost);
    unanswered += cost;
  }

  void end(int cost) {
    unanswered = Math.max(0, unanswered - cost);
  }

  void exhaust() {
    bucket.tryConsumeAsMuchAsPossible();
  }

  private long spent() {
    return limit.amount() - bucket.getAvailableTokens();
  }

  private void charge(long cost) {
    if (cost > 0) {
      bucket.tryConsumeAsMuchAsPossible(cost);
    }
  }

  private Bucket newBucket() {
    Duration length = Duration.ofMillis(lengthMillis);
    Instant firstRefill = Instant.ofEpochMilli((nowMillis / lengthMillis + 1) * lengthMillis);
    return Bucket.builder()
        .withCustomTimePrecision(this)
        .withSynchronizationStrategy(SynchronizationStrategy.NONE)
        .addLimit(
            Bandwidth.builder()
                .capacity(limit.amount())
                .refillIntervallyAligned(
                    Math.min(limit.amount(), length.toNanos()), length, firstRefill)
                .build())
        .build();
  }

  @Override
  public long currentTimeNanos() {
    return TimeUnit.MILLISECONDS.toNanos(nowMillis);
  }

  @Override
  public boolean isWallClockBased() {
    return true;
  }
}
