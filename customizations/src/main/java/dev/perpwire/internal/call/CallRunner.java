package dev.perpwire.internal.call;

import static java.util.concurrent.CompletableFuture.failedFuture;

import dev.perpwire.AbortedException;
import dev.perpwire.internal.Failure;
import java.time.Clock;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;

/** Starts a client's calls, and ends them when it closes. */
public final class CallRunner implements AutoCloseable {
  private static final String CLOSED = "the client was closed";

  private final Set<CallState> active = ConcurrentHashMap.newKeySet();
  private final ExecutorService executor = Executors.newCachedThreadPool(CallRunner::daemon);
  private final Timer timer;
  private volatile boolean closed;

  public CallRunner(Clock clock) {
    timer = clock instanceof Timer fake ? fake : new RealTimer(executor);
  }

  public ExecutorService executor() {
    return executor;
  }

  long nanoTime() {
    return timer.nanoTime();
  }

  public <T> T blocking(Function<CallContext, CompletableFuture<T>> work) {
    try {
      return start(new CallState(), true, work).join();
    } catch (CompletionException wrapped) {
      if (wrapped.getCause() instanceof Error error) {
        throw error;
      }
      throw wrapped.getCause() instanceof RuntimeException failure ? failure : wrapped;
    }
  }

  /** The future can be cancelled until a write has left; after that it delivers the outcome. */
  public <T> CompletableFuture<T> async(Function<CallContext, CompletableFuture<T>> work) {
    CallState state = new CallState();
    CallFuture<T> result = new CallFuture<>(state);
    Futures.whenDone(start(state, false, work), result::deliver);
    return result;
  }

  private <T> CompletableFuture<T> start(
      CallState state, boolean blocking, Function<CallContext, CompletableFuture<T>> work) {
    active.add(state);
    CompletableFuture<T> outcome =
        closed
            ? failedFuture(new AbortedException(Failure.of("Gave up because " + CLOSED)))
            : Futures.attempt(() -> work.apply(new CallContext(state, timer, blocking, null)));
    Futures.whenDone(outcome, (value, failure) -> active.remove(state));
    return outcome;
  }

  @Override
  public void close() {
    closed = true;
    active.forEach(state -> state.abort(CLOSED));
    executor.shutdown();
  }

  private static Thread daemon(Runnable task) {
    Thread thread = new Thread(task, "perpwire");
    thread.setDaemon(true);
    return thread;
  }

  private record RealTimer(Executor executor) implements Timer {
    @Override
    public long nanoTime() {
      return System.nanoTime();
    }

    @Override
    public CompletableFuture<Void> after(Duration delay) {
      return CompletableFuture.runAsync(
          () -> {},
          CompletableFuture.delayedExecutor(delay.toNanos(), TimeUnit.NANOSECONDS, executor));
    }
  }
}
