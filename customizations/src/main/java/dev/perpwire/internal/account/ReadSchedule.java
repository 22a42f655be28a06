package dev.perpwire.internal.account;

import dev.perpwire.internal.trading.AccountPart;
import java.time.Duration;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import dev.perpwire.internal.call.Timer;

/**
 * When each part of the account is next to be read, and what the budget allows. Wishes for the same
 * part merge, so a thousand fills cost no more requests than the allowance has. Thread-safe.
 */
final class ReadSchedule {
  /** How much unused allowance is saved up. */
  private static final long SAVED_NANOS = Duration.ofSeconds(10).toNanos();

  /** Poll intervals until a reading that only confirms what is known. */
  private static final int LEISURE = 5;

  private final Map<AccountPart, Long> due = new EnumMap<>(AccountPart.class);
  private final Timer timer;
  private final Duration pollInterval;
  private long paidUntil;

  ReadSchedule(Timer timer, Duration pollInterval) {
    this.timer = timer;
    this.pollInterval = pollInterval;
    paidUntil = timer.nanoTime() - SAVED_NANOS;
  }

  Duration pollInterval() {
    return pollInterval;
  }

  Duration leisure() {
    return pollInterval.multipliedBy(LEISURE);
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

  /** Nanoseconds until the allowance has a reading. A reload may borrow as much as can be saved. */
  synchronized long untilAllowed(boolean reload) {
    return paidUntil - timer.nanoTime() - (reload ? SAVED_NANOS : 0);
  }

  /** The parts that are due, or all. A wish that comes after this is for the next reading. */
  synchronized Set<AccountPart> take(boolean all) {
    long now = timer.nanoTime();
    Set<AccountPart> parts = EnumSet.allOf(AccountPart.class);
    parts.removeIf(part -> !all && due.getOrDefault(part, now + 1) - now > 0);
    due.keySet().removeAll(parts);
    return parts;
  }

  /** Pays for a reading with the time in which the allowance earns it. */
  synchronized void pay(Duration cost) {
    long oldestSaved = timer.nanoTime() - SAVED_NANOS;
    paidUntil = (paidUntil - oldestSaved < 0 ? oldestSaved : paidUntil) + cost.toNanos();
  }
}
