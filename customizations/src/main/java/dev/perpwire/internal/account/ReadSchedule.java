package dev.perpwire.internal.account;

import dev.perpwire.internal.platform.MonotonicClock;
import dev.perpwire.internal.trading.AccountPart;
import java.time.Duration;
import java.util.EnumMap;
import java.util.Map;

/**
 * When each list is wished to be read next. Wishes for the same list merge, so a thousand fills may
 * cost one request. Not thread-safe.
 */
final class ReadSchedule {
  /** After all times. */
  static final long NEVER = Long.MAX_VALUE;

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

  void within(Duration delay, AccountPart part) {
    due.merge(part, timer.nanoTime() + delay.toNanos(), Math::min);
  }

  long dueAt(AccountPart part) {
    return due.getOrDefault(part, NEVER);
  }

  /** A reading begins. A wish that comes after this is for the next one. */
  void take(AccountPart part) {
    due.remove(part);
  }
}
