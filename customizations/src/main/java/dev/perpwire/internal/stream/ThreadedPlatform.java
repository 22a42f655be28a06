package dev.perpwire.internal.stream;

import dev.perpwire.internal.Settings;
import dev.perpwire.internal.call.Timer;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.ThreadPoolExecutor.DiscardPolicy;
import java.util.concurrent.TimeUnit;
import okhttp3.Request;
import org.jspecify.annotations.Nullable;

/** Real threads, time and sockets. Threads start on demand and end when idle. */
final class ThreadedPlatform implements StreamContext.Platform {
  private static final long IDLE_SECONDS = 30;

  private final ExecutorService workers =
      new ThreadPoolExecutor(
          0,
          Integer.MAX_VALUE,
          IDLE_SECONDS,
          TimeUnit.SECONDS,
          new SynchronousQueue<>(),
          daemons("perpwire-stream"),
          new DiscardPolicy());
  private final ScheduledThreadPoolExecutor scheduler =
      new ScheduledThreadPoolExecutor(1, daemons("perpwire-stream-timer"), new DiscardPolicy());
  private final ListenerThreads listeners =
      new ListenerThreads(daemons("perpwire-listener"), Duration.ofSeconds(IDLE_SECONDS));
  private final OkHttpConnector connector;
  private final @Nullable Timer fake;

  ThreadedPlatform(Settings settings) {
    fake = settings.clock() instanceof Timer timer ? timer : null;
    connector = new OkHttpConnector(settings, workers, listeners::expectTask);
    scheduler.setKeepAliveTime(IDLE_SECONDS, TimeUnit.SECONDS);
    scheduler.allowCoreThreadTimeOut(true);
  }

  @Override
  public long nanoTime() {
    return fake == null ? System.nanoTime() : fake.nanoTime();
  }

  @Override
  @SuppressWarnings("FutureReturnValueIgnored") // Completing a future cannot fail.
  public CompletableFuture<Void> after(Duration delay) {
    if (fake != null) {
      return fake.after(delay);
    }
    return CompletableFuture.runAsync(
        () -> {}, task -> scheduler.schedule(task, delay.toNanos(), TimeUnit.NANOSECONDS));
  }

  @Override
  public Link connect(Request handshake, Events events) {
    return connector.connect(handshake, events);
  }

  @Override
  public Executor workers() {
    return workers;
  }

  @Override
  public Executor listeners() {
    return listeners;
  }

  @Override
  public void close() {
    scheduler.shutdownNow();
    workers.shutdown();
    listeners.close();
  }

  private static ThreadFactory daemons(String name) {
    return task -> {
      Thread thread = new Thread(task, name);
      thread.setDaemon(true);
      return thread;
    };
  }
}
