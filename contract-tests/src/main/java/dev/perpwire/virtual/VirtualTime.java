package dev.perpwire.virtual;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/** A queue of things that will happen, and a clock that jumps from one to the next. One thread. */
public final class VirtualTime {
  /** Far more than any burst of work needs. */
  private static final int MAX_STEPS_A_SECOND = 200_000;

  /** What is waited for can never happen, or tasks only beget tasks. */
  public static final class Stuck extends Error {
    private static final long serialVersionUID = 1;

    Stuck(String message) {
      super(message);
    }
  }

  private record Step(long dueNanos, long number, Runnable task) {}

  private final Queue<Step> steps =
      new PriorityQueue<>(Comparator.comparingLong(Step::dueNanos).thenComparingLong(Step::number));
  private final Instant start;
  private final Duration end;
  private volatile long nanos; // A real server's threads may read the clock.
  private long stepsMade;
  private long second;
  private int stepsThisSecond;

  /** Time past {@code end} counts as stuck. */
  public VirtualTime(Instant start, Duration end) {
    this.start = start;
    this.end = end;
  }

  public long nanos() {
    return nanos;
  }

  public Duration elapsed() {
    return Duration.ofNanos(nanos);
  }

  /** The true time, which is the venue's. */
  public Clock clock() {
    InstantSource source = () -> start.plusNanos(nanos);
    return source.withZone(ZoneOffset.UTC);
  }

  /** Tasks that are due together run in the order in which they were given. */
  public void after(Duration delay, Runnable task) {
    long wait = Math.max(0, TimeUnit.NANOSECONDS.convert(delay));
    steps.add(new Step(nanos + Math.min(wait, Long.MAX_VALUE / 2), stepsMade++, task));
  }

  public void every(Duration period, Runnable task) {
    after(
        period,
        () -> {
          every(period, task);
          task.run();
        });
  }

  /** Runs all that is due in this time. */
  public void advance(Duration by) {
    runUntil(() -> false, by);
  }

  /** Runs all that is due now. */
  public void settle() {
    advance(Duration.ZERO);
  }

  /** Runs tasks until the condition holds, or gives false once the limit has passed. */
  public boolean runUntil(BooleanSupplier condition, Duration limit) {
    long until = nanos + Math.min(TimeUnit.NANOSECONDS.convert(limit), Long.MAX_VALUE / 4);
    while (!condition.getAsBoolean()) {
      Step next = steps.peek();
      if (next == null || next.dueNanos() > until) {
        moveTo(until);
        return false;
      }
      moveTo(next.dueNanos());
      steps.remove().task().run();
    }
    return true;
  }

  /** A task may itself have run the queue past this moment. */
  private void moveTo(long moment) {
    if (moment > end.toNanos()) {
      throw new Stuck("Still waiting after " + end.toSeconds() + " s");
    }
    nanos = Math.max(nanos, moment);
    long now = TimeUnit.NANOSECONDS.toSeconds(nanos);
    stepsThisSecond = now == second ? stepsThisSecond + 1 : 0;
    second = now;
    if (stepsThisSecond > MAX_STEPS_A_SECOND) {
      throw new Stuck("More than " + MAX_STEPS_A_SECOND + " steps in one second");
    }
  }
}
