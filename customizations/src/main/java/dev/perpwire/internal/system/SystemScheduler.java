package dev.perpwire.internal.system;

import dev.perpwire.internal.platform.Scheduler;
import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Real time and daemon threads. */
public final class SystemScheduler implements Scheduler {
  private static final Duration IDLE_LIFE = Duration.ofMinutes(1);

  /**
   * Any code in the process can block the JDK's shared delay thread, so we have our own. It only
   * hands work on, and ends when nothing is scheduled. There is one for all clients: a queue that
   * several share must not lose its alarm when one closes.
   */
  private static final ScheduledThreadPoolExecutor ALARMS =
      new ScheduledThreadPoolExecutor(1, daemons("perpwire-timer"));

  static {
    ALARMS.setRemoveOnCancelPolicy(true);
    ALARMS.setKeepAliveTime(500, TimeUnit.MILLISECONDS);
    ALARMS.allowCoreThreadTimeOut(true);
  }

  private final ThreadPoolExecutor workers;
  private final ListenerThreads listeners;

  public SystemScheduler(String threadName) {
    ThreadFactory threads = daemons(threadName);
    workers =
        new ThreadPoolExecutor(
            0,
            Integer.MAX_VALUE,
            IDLE_LIFE.toNanos(),
            TimeUnit.NANOSECONDS,
            new SynchronousQueue<>(),
            threads,
            (task, shutDown) -> threads.newThread(task).start());
    listeners = new ListenerThreads(daemons(threadName + "-listener"), IDLE_LIFE);
  }

  @Override
  public long nanoTime() {
    return System.nanoTime();
  }

  @Override
  public CompletableFuture<Void> after(Duration delay) {
    CompletableFuture<Void> alarm = new CompletableFuture<>();
    Future<?> entry =
        ALARMS.schedule(
            () -> workers.execute(() -> alarm.complete(null)),
            TimeUnit.NANOSECONDS.convert(delay),
            TimeUnit.NANOSECONDS);
    var _ = alarm.whenComplete((due, cancelled) -> entry.cancel(false));
    return alarm;
  }

  @Override
  public ExecutorService workers() {
    return workers;
  }

  @Override
  public Executor listeners() {
    return listeners;
  }

  @Override
  public boolean await(CompletableFuture<?> work, Duration limit) throws InterruptedException {
    if (work.isDone()) {
      return true; // get() would build an exception for a failure.
    }
    try {
      work.get(TimeUnit.NANOSECONDS.convert(limit), TimeUnit.NANOSECONDS);
      return true;
    } catch (ExecutionException | CancellationException failed) {
      return true;
    } catch (TimeoutException e) {
      return false;
    }
  }

  @Override
  public void close() {
    listeners.close();
    workers.shutdown();
  }

  private static ThreadFactory daemons(String name) {
    return task -> {
      Thread thread = new Thread(task, name);
      thread.setDaemon(true);
      return thread;
    };
  }
}
