package dev.perpwire.internal.account;

import java.time.Duration;
import java.util.function.Supplier;

/** A token bucket that keeps requests within a part of the rate budget. Not thread-safe. */
final class BudgetShare {
  /** How much of an unused share is saved up. */
  private static final long SAVED = Duration.ofSeconds(10).toNanos();

  private final Supplier<Duration> timePerWeight;
  private final int parts;

  /** When the share will have earned what has been spent. */
  private long freeAt = -SAVED;

  /** One part in {@code parts} of a budget that earns a weight of one in {@code timePerWeight}. */
  BudgetShare(Supplier<Duration> timePerWeight, int parts) {
    this.timePerWeight = timePerWeight;
    this.parts = parts;
  }

  long freeAt() {
    return freeAt;
  }

  long timeToEarn(int weight) {
    return timePerWeight.get().toNanos() * parts * weight;
  }

  long earnedIn(Duration time) {
    return time.toNanos() / Math.max(1, timeToEarn(1));
  }

  /** The weight that is saved up. */
  long saved(long now) {
    return Math.clamp(now - freeAt, 0, SAVED) / Math.max(1, timeToEarn(1));
  }

  /** A negative weight is a refund. */
  void spend(int weight, long now) {
    freeAt = Math.max(freeAt, now - SAVED) + timeToEarn(weight);
  }
}
