package dev.perpwire.contract;

import dev.perpwire.internal.call.Timer;
import dev.perpwire.testing.UtcClock;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;

/** Stands still, and jumps over each wait at once. */
final class StillClock extends UtcClock implements Timer {
  private final Instant start;
  private final AtomicLong waitedNanos = new AtomicLong();

  StillClock(long epochMillis) {
    start = Instant.ofEpochMilli(epochMillis);
  }

  @Override
  public Instant instant() {
    return start.plusNanos(waitedNanos.get());
  }

  @Override
  public long nanoTime() {
    return waitedNanos.get();
  }

  @Override
  public CompletableFuture<Void> after(Duration delay) {
    waitedNanos.addAndGet(delay.toNanos());
    return CompletableFuture.completedFuture(null);
  }
}
