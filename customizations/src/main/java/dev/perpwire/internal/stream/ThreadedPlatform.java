package dev.perpwire.internal.stream;

import dev.perpwire.internal.Settings;
import dev.perpwire.internal.call.CallRunner;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import okhttp3.Request;

/** Real sockets, the client's own threads and time, and threads for its listeners. */
final class ThreadedPlatform implements StreamContext.Platform {
  private final ListenerThreads listeners =
      new ListenerThreads(ThreadedPlatform::listenerThread, Duration.ofMinutes(1));
  private final CallRunner runner;
  private final OkHttpConnector connector;

  ThreadedPlatform(Settings settings, CallRunner runner) {
    this.runner = runner;
    connector = new OkHttpConnector(settings, runner.executor());
  }

  @Override
  public long nanoTime() {
    return runner.timer().nanoTime();
  }

  @Override
  public CompletableFuture<Void> after(Duration delay) {
    return runner.timer().after(delay);
  }

  @Override
  public Link connect(Request handshake, Events events) {
    return connector.connect(handshake, events);
  }

  @Override
  public Executor workers() {
    return runner.executor();
  }

  @Override
  public Executor listeners() {
    return listeners;
  }

  @Override
  public void close() {
    listeners.close();
  }

  private static Thread listenerThread(Runnable work) {
    Thread thread = new Thread(work, "perpwire-listener");
    thread.setDaemon(true);
    return thread;
  }
}
