package dev.perpwire.internal.platform;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;

/** Threads, alarms and waits. */
public interface Scheduler extends MonotonicClock {
  Duration FOREVER = Duration.ofNanos(Long.MAX_VALUE);

  /** Completes on a worker once the delay has passed. Cancelling the future frees the alarm. */
  CompletableFuture<Void> after(Duration delay);

  /** Runs each task at once, so one that blocks holds up no other. */
  Executor workers();

  /** For the listeners of feeds, which come in bursts and may block for ever. */
  Executor listeners();

  /** Blocks until the work has ended, however it did. False if the limit came first. */
  boolean await(CompletableFuture<?> work, Duration limit) throws InterruptedException;

  /** The same, but an interrupt only ends the wait, and stays set. */
  default boolean awaitUnlessInterrupted(CompletableFuture<?> work, Duration limit) {
    try {
      return await(work, limit);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return work.isDone();
    }
  }

  /** Blocks until the work has ended. An interrupt is left set for afterwards. */
  default void awaitUninterruptibly(CompletableFuture<?> work) {
    boolean interrupted = false;
    while (!work.isDone()) {
      try {
        await(work, FOREVER);
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  /** Frees the threads. Alarms and tasks still run, as they may carry a call's last word. */
  void close();
}
