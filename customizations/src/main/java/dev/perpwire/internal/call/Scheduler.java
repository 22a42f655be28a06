package dev.perpwire.internal.call;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/**
 * Real time. Any code in the process can block the JDK's shared delay thread, so this has one of
 * its own, which only hands work to {@code executor} and ends when nothing is scheduled.
 */
record Scheduler(Executor executor) implements Timer {
  @Override
  public long nanoTime() {
    return System.nanoTime();
  }

  @Override
  public CompletableFuture<Void> after(Duration delay) {
    CompletableFuture<Void> alarm = new CompletableFuture<>();
    Future<?> entry =
        Delays.THREAD.schedule(
            () -> executor.execute(() -> alarm.complete(null)),
            TimeUnit.NANOSECONDS.convert(delay),
            TimeUnit.NANOSECONDS);
    Futures.whenDone(alarm, (due, cancelled) -> entry.cancel(false));
    return alarm;
  }

  static Thread daemon(Runnable task, String name) {
    Thread thread = new Thread(task, name);
    thread.setDaemon(true);
    return thread;
  }

  /** One for all clients: a queue that several share must not lose its alarm when one closes. */
  private static final class Delays {
    static final ScheduledThreadPoolExecutor THREAD =
        new ScheduledThreadPoolExecutor(1, task -> daemon(task, "perpwire-timer"));

    static {
      THREAD.setRemoveOnCancelPolicy(true);
      THREAD.setKeepAliveTime(500, TimeUnit.MILLISECONDS);
      THREAD.allowCoreThreadTimeOut(true);
    }
  }
}
