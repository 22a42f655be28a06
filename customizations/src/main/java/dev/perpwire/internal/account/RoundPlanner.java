package dev.perpwire.internal.account;

import static java.util.Objects.requireNonNull;

import dev.perpwire.PerpwireException;
import dev.perpwire.internal.platform.MonotonicClock;
import dev.perpwire.internal.stream.RetryDelay;
import dev.perpwire.internal.trading.AccountPart;
import java.time.Duration;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Decides when the next {@link Reconciliation} starts and what it reads. A token bucket keeps
 * rounds within a share of the rate budget. One runs at a time. Not thread-safe.
 */
final class RoundPlanner {
  /**
   * Rounds may use one part in this many of the budget. Those that pushes ask for get half that.
   */
  private static final int BUDGET_PARTS = 5;

  /** How much of an unused share is saved up. A reload may borrow as much again. */
  private static final long SAVED_NANOS = Duration.ofSeconds(10).toNanos();

  /** A long catch-up is paid for only in part, as it must not put off the next check. */
  private static final long MOST_PAID_NANOS = Duration.ofSeconds(15).toNanos();

  /** Why a round is made. */
  enum Reason {
    /** Some parts were asked for. */
    ON_DEMAND,
    /** It is time to check everything. */
    PERIOD,
    /** Pushes may have been missed. */
    RELOAD
  }

  /**
   * A round to make.
   *
   * @param pushed whether a socket is up
   */
  record Round(Reason reason, Set<AccountPart> parts, boolean pushed) {}

  private final RetryDelay retryDelay;
  private final ReadSchedule schedule;
  private final MonotonicClock timer;
  private final Duration period;
  private final Supplier<Duration> timePerWeight;
  private @Nullable Round running;
  private boolean reloadWanted = true;

  /** When the share will have earned what the rounds so far have cost. */
  private long budgetFreeAt;

  private long notBefore;
  private long checkAt;

  RoundPlanner(
      ReadSchedule schedule,
      MonotonicClock timer,
      RetryDelay retryDelay,
      Duration period,
      Supplier<Duration> timePerWeight) {
    this.schedule = schedule;
    this.timer = timer;
    this.retryDelay = retryDelay;
    this.period = period;
    this.timePerWeight = timePerWeight;
    notBefore = timer.nanoTime();
    checkAt = notBefore;
    budgetFreeAt = notBefore - SAVED_NANOS;
  }

  /** Asks for a reload that begins after this moment. */
  void reload() {
    reloadWanted = true;
  }

  boolean isReloading() {
    return reloadWanted || (running != null && running.reason() == Reason.RELOAD);
  }

  boolean isRunning() {
    return running != null;
  }

  /** Nanoseconds until the next round may begin. */
  long untilNext() {
    long now = timer.nanoTime();
    long due = reloadWanted ? 0 : Math.min(schedule.untilDue(), checkAt - now);
    long allowed = budgetFreeAt - now - (reloadWanted ? SAVED_NANOS : 0);
    return Math.max(due, Math.max(allowed, notBefore - now));
  }

  Round begin(boolean pushed) {
    boolean periodic = checkAt - timer.nanoTime() <= 0;
    Reason reason = reloadWanted ? Reason.RELOAD : periodic ? Reason.PERIOD : Reason.ON_DEMAND;
    reloadWanted = false;
    running = new Round(reason, schedule.take(reason != Reason.ON_DEMAND), pushed);
    return running;
  }

  void end(Reconciliation.Result result) {
    Round round = requireNonNull(running);
    running = null;
    long now = timer.nanoTime();
    budgetFreeAt = now + Math.max(budgetFreeAt - now, -SAVED_NANOS) + cost(round, result.weight());
    PerpwireException failure = result.failure();
    if (failure != null) {
      notBefore = now + retryDelay.after(failure, now).toNanos();
      reload();
    } else {
      retryDelay.working(now);
      checkAt = round.reason() == Reason.ON_DEMAND ? checkAt : now + period.toNanos();
    }
  }

  /** The time in which the share earns a round. Even an unlimited budget leaves a pause. */
  private long cost(Round round, int weight) {
    int parts =
        round.pushed() && round.reason() == Reason.ON_DEMAND ? 2 * BUDGET_PARTS : BUDGET_PARTS;
    long earned = timePerWeight.get().toNanos() * weight * parts;
    return Math.min(MOST_PAID_NANOS, Math.max(earned, schedule.pollInterval().toNanos() / 10));
  }
}
