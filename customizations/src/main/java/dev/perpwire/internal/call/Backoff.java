package dev.perpwire.internal.call;

import java.time.Duration;
import java.util.random.RandomGenerator;

/** Pauses that double from 100 ms to 2 s, each cut by up to half so that callers spread out. */
public final class Backoff {
  private static final long FIRST_MILLIS = 100;
  private static final long LONGEST_MILLIS = 2_000;

  private Backoff() {}

  public static Duration after(int tries, RandomGenerator random) {
    long millis = Math.min(LONGEST_MILLIS, FIRST_MILLIS << Math.min(tries - 1, 10));
    return Duration.ofMillis(random.nextLong(millis / 2, millis + 1));
  }
}
