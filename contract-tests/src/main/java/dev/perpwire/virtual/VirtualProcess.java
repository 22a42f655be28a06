package dev.perpwire.virtual;

import dev.perpwire.internal.platform.Scheduler;
import java.time.Clock;
import java.time.Duration;
import java.time.InstantSource;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Supplier;

/**
 * The threads and clocks of a client's process, which can be skewed, frozen or killed. A blocking
 * call runs the queue while it waits, so only one caller may block at a time.
 */
public class VirtualProcess implements Scheduler {
  private final VirtualTime time;
  private final Supplier<Duration> taskDelay;
  private final List<Runnable> heldUp = new ArrayList<>();
  private final List<Runnable> onDeath = new ArrayList<>();
  private Duration skew = Duration.ZERO;
  private long suspendedNanos;
  private boolean frozen;
  private boolean suspended;
  private boolean dead;

  /** Its tasks run first in, first out. */
  public VirtualProcess(VirtualTime time) {
    this(time, () -> Duration.ZERO);
  }

  /** Each task waits for {@code taskDelay}, as a thread may, so that tasks overtake each other. */
  public VirtualProcess(VirtualTime time, Supplier<Duration> taskDelay) {
    this.time = time;
    this.taskDelay = taskDelay;
  }

  public VirtualTime time() {
    return time;
  }

  /** Its wall clock. */
  public Clock clock() {
    Clock right = time.clock();
    InstantSource source = () -> right.instant().plus(skew);
    return source.withZone(ZoneOffset.UTC);
  }

  /** Sets its wall clock ahead of the venue's. */
  public void skew(Duration ahead) {
    skew = ahead;
  }

  /**
   * Stops all its threads for a while. {@code onWaking} runs before any of them.
   *
   * @param suspend whether its monotonic clock stops too, as on a sleeping machine
   */
  public void freeze(Duration length, boolean suspend, Runnable onWaking) {
    if (frozen) {
      throw new IllegalStateException("It is frozen already");
    }
    frozen = true;
    suspended = suspend;
    time.after(
        length,
        () -> {
          frozen = false;
          suspendedNanos += suspend ? length.toNanos() : 0;
          onWaking.run();
          List<Runnable> due = List.copyOf(heldUp);
          heldUp.clear();
          due.forEach(this::run);
        });
  }

  /** None of its tasks runs again. */
  public void kill() {
    dead = true;
    onDeath.forEach(Runnable::run);
  }

  void onDeath(Runnable cleanUp) {
    onDeath.add(cleanUp);
  }

  public boolean isDead() {
    return dead;
  }

  public boolean isFrozen() {
    return frozen;
  }

  public boolean isSuspended() {
    return frozen && suspended;
  }

  public boolean isRunning() {
    return !frozen && !dead;
  }

  /** Runs a task in the process: now, when it wakes, or never. */
  public void run(Runnable task) {
    if (isRunning()) {
      task.run();
    } else if (!dead) {
      heldUp.add(task);
    }
  }

  /** As {@code future.join()}, running the queue meanwhile. */
  public <T> T join(CompletableFuture<T> future) {
    awaitUninterruptibly(future);
    return future.join();
  }

  @Override
  public long nanoTime() {
    return time.nanos() - suspendedNanos;
  }

  @Override
  public CompletableFuture<Void> after(Duration delay) {
    CompletableFuture<Void> alarm = new CompletableFuture<>();
    ringAfter(delay, alarm);
    return alarm;
  }

  @Override
  public Executor workers() {
    return task -> time.after(taskDelay.get(), () -> run(task));
  }

  @Override
  public Executor listeners() {
    return workers();
  }

  @Override
  public boolean await(CompletableFuture<?> work, Duration limit) {
    if (!work.isDone()) {
      CompletableFuture<Void> timeOut = after(limit);
      time.runUntil(() -> !frozen && (work.isDone() || timeOut.isDone()), FOREVER);
      timeOut.cancel(false);
    }
    return work.isDone();
  }

  @Override
  public void close() {}

  /** Time in which the machine slept does not count, and is waited again. */
  private void ringAfter(Duration delay, CompletableFuture<Void> alarm) {
    long sleptBefore = suspendedNanos;
    long start = nanoTime();
    Runnable ring =
        () -> {
          Duration left = delay.minusNanos(nanoTime() - start);
          if (suspendedNanos != sleptBefore && !left.isNegative() && !alarm.isDone()) {
            ringAfter(left, alarm);
          } else {
            alarm.complete(null);
          }
        };
    if (!delay.equals(FOREVER)) {
      time.after(delay.plus(taskDelay.get()), () -> run(ring));
    }
  }
}
