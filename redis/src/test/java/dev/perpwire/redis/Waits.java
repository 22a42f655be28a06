package dev.perpwire.redis;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/** Waiting for other threads and processes. The limit only keeps a failure from hanging. */
final class Waits {
  static final Duration LIMIT = Duration.ofMinutes(1);

  /** Nothing times out on a busy machine, and no heartbeat comes to carry news. */
  static final Timing PATIENT =
      new Timing(LIMIT, LIMIT, Duration.ofMinutes(10), LIMIT, Duration.ZERO);

  private Waits() {}

  static void until(BooleanSupplier condition) {
    long deadline = System.nanoTime() + LIMIT.toNanos();
    while (!condition.getAsBoolean()) {
      assertThat(deadline - System.nanoTime()).as("time left to wait").isPositive();
      LockSupport.parkNanos(2_000_000);
    }
  }

  static <T> T result(CompletableFuture<T> future) {
    return future.orTimeout(LIMIT.toSeconds() / 2, TimeUnit.SECONDS).join();
  }
}
