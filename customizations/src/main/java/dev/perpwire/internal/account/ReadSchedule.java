package dev.perpwire.internal.account;

import dev.perpwire.internal.platform.MonotonicClock;
import dev.perpwire.internal.trading.AccountPart;
import java.time.Duration;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;

/**
 * When each part of the account is wished to be read next. Wishes for the same part merge, so a
 * thousand fills may cost one request. Thread-safe.
 */
final class ReadSchedule {
  private static final int POLLS_IN_A_SLOW_ONE = 5;

  private final Map<AccountPart, Long> due = new EnumMap<>(AccountPart.class);
  private final MonotonicClock timer;
  private final Duration pollInterval;

  ReadSchedule(MonotonicClock timer, Duration pollInterval) {
    this.timer = timer;
    this.pollInterval = pollInterval;
  }

  Duration pollInterval() {
    return pollInterval;
  }

  /** The time until a reading that only confirms what is known. */
  Duration slowPollInterval() {
    return pollInterval.multipliedBy(POLLS_IN_A_SLOW_ONE);
  }

  void now(AccountPart part) {
    within(Duration.ZERO, part);
  }

  synchronized void within(Duration delay, AccountPart part) {
    due.merge(part, timer.nanoTime() + delay.toNanos(), (a, b) -> a - b < 0 ? a : b);
  }

  /** Nanoseconds until a part is due, which may be negative. */
  synchronized long untilDue() {
    long now = timer.nanoTime();
    return due.values().stream().mapToLong(time -> time - now).min().orElse(Long.MAX_VALUE);
  }

  /** The parts that are due, or all. A wish that comes after this is for the next reading. */
  synchronized Set<AccountPart> take(boolean all) {
    long now = timer.nanoTime();
    Set<AccountPart> parts = EnumSet.allOf(AccountPart.class);
    parts.removeIf(part -> !all && due.getOrDefault(part, now + 1) - now > 0);
    due.keySet().removeAll(parts);
    return parts;
  }
}
