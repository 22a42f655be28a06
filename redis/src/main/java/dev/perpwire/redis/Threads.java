package dev.perpwire.redis;

import static java.util.concurrent.TimeUnit.MINUTES;
import static java.util.concurrent.TimeUnit.NANOSECONDS;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeoutException;

/**
 * Where replies, news and alarms are handled, so that neither a paid call nor a logger ever runs on
 * the Redis client's event loop. A task that blocks holds up no other. Once closed, it drops tasks.
 */
final class Threads implements Executor, AutoCloseable {
  private final ThreadPoolExecutor workers =
      new ThreadPoolExecutor(
          0,
          Integer.MAX_VALUE,
          1,
          MINUTES,
          new SynchronousQueue<>(),
          Threads::daemon,
          new ThreadPoolExecutor.DiscardPolicy());
  private final ScheduledThreadPoolExecutor alarms =
      new ScheduledThreadPoolExecutor(1, Threads::daemon, new ThreadPoolExecutor.DiscardPolicy());

  Threads() {
    alarms.setRemoveOnCancelPolicy(true);
  }

  @Override
  public void execute(Runnable task) {
    workers.execute(task);
  }

  /** Runs a task later, for certain. */
  void after(Duration delay, Runnable task) {
    var unused = alarm(delay, task);
  }

  /** Runs a task later, unless the result is cancelled first. */
  Future<?> alarm(Duration delay, Runnable task) {
    return alarms.schedule(() -> execute(task), delay.toNanos(), NANOSECONDS);
  }

  /** Tells whether the work ended in time, however it ended. An interrupt ends the wait. */
  static boolean await(CompletableFuture<?> work, Duration limit) {
    try {
      work.get(limit.toNanos(), NANOSECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } catch (ExecutionException | TimeoutException e) {
      return work.isDone();
    }
    return work.isDone();
  }

  static Thread daemon(Runnable task) {
    Thread thread = new Thread(task, "perpwire-redis");
    thread.setDaemon(true);
    return thread;
  }

  @Override
  public void close() {
    alarms.shutdownNow();
    workers.shutdown();
  }
}
