package dev.perpwire.internal.stream;

import dev.perpwire.PerpwireException;
import dev.perpwire.RateLimitException;
import java.time.Duration;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * Pauses that double from 250 ms to 30 s, each cut by up to half so that clients spread out. Only a
 * success that has lasted starts them afresh. Not thread-safe.
 */
public final class RetryDelay {
  private static final long FIRST_MILLIS = 250;
  private static final long LONGEST_MILLIS = 30_000;
  private static final int MOST_DOUBLINGS = 7;

  private final int start;
  private final long lastingNanos;
  private final RandomGenerator random;
  private int doublings;
  private @Nullable Long workingSince;

  private RetryDelay(int start, Duration lasting, RandomGenerator random) {
    this.random = random;
    this.start = start;
    lastingNanos = lasting.toNanos();
    doublings = start;
  }

  public static RetryDelay ofSocket(RandomGenerator random) {
    return new RetryDelay(0, Duration.ofSeconds(10), random);
  }

  /** The first try again comes at once. */
  public static RetryDelay ofSubscription(RandomGenerator random) {
    return new RetryDelay(-1, Duration.ofSeconds(1), random);
  }

  public static RetryDelay ofRequest(RandomGenerator random) {
    return new RetryDelay(0, Duration.ZERO, random);
  }

  /** The last attempt has worked, from now on if not before. */
  public void working(long nanoTime) {
    if (workingSince == null) {
      workingSince = nanoTime;
    }
  }

  /** The pause after this failure, and at least what the venue asked for. */
  public Duration after(PerpwireException failure, long nanoTime) {
    if (workingSince != null && nanoTime - workingSince >= lastingNanos) {
      doublings = start;
    }
    workingSince = null;
    long millis = doublings < 0 ? 0 : Math.min(LONGEST_MILLIS, FIRST_MILLIS << doublings);
    doublings = Math.min(doublings + 1, MOST_DOUBLINGS);
    Duration pause = Duration.ofMillis(random.nextLong(millis / 2, millis + 1));
    return failure instanceof RateLimitException limit ? pause.plus(askedFor(limit)) : pause;
  }

  private static Duration askedFor(RateLimitException limit) {
    return limit.retryAfter().orElse(limit.isBan() ? Duration.ofMinutes(2) : Duration.ofSeconds(1));
  }
}
