package dev.perpwire.internal.flight;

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
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Starts a client's flights, and ends them when it closes. */
public final class Flights implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Flights.class);
  private static final String CLOSED = "the client was closed";

  private final Set<Fate> active = ConcurrentHashMap.newKeySet();
  private final ExecutorService executor = Executors.newCachedThreadPool(Flights::daemon);
  private final Timer timer;
  private volatile boolean closed;

  public Flights(Clock clock) {
    timer = clock instanceof Timer fake ? fake : new RealTimer(executor);
  }

  public ExecutorService executor() {
    return executor;
  }

  long nanoTime() {
    return timer.nanoTime();
  }

  public <T> T blocking(Function<Flight, CompletableFuture<T>> work) {
    try {
      return start(new Fate(), true, work).join();
    } catch (CompletionException wrapped) {
      if (wrapped.getCause() instanceof Error error) {
        throw error;
      }
      throw wrapped.getCause() instanceof RuntimeException failure ? failure : wrapped;
    }
  }

  /** The future can be cancelled until a write has left; after that it delivers the outcome. */
  public <T> CompletableFuture<T> async(Function<Flight, CompletableFuture<T>> work) {
    Fate fate = new Fate();
    CompletableFuture<T> result =
        new CompletableFuture<>() {
          @Override
          public boolean cancel(boolean mayInterrupt) {
            return fate.withdraw() && super.cancel(mayInterrupt);
          }
        };
    // However the caller gives up, orTimeout() included, an unsent write stays unsent.
    Futures.whenDone(
        result,
        (value, failure) -> {
          if (fate.withdraw()) {
            fate.abort("the call was cancelled");
          }
        });
    Futures.whenDone(
        start(fate, false, work),
        (value, failure) -> {
          if (!Futures.settle(result, value, failure) && !fate.withdraw()) {
            LOG.warn(
                "A write ended after its future was given up: {}",
                failure == null ? value : failure.toString());
          }
        });
    return result;
  }

  private <T> CompletableFuture<T> start(
      Fate fate, boolean blocking, Function<Flight, CompletableFuture<T>> work) {
    active.add(fate);
    CompletableFuture<T> outcome =
        closed
            ? failedFuture(new AbortedException(Failure.of("Gave up because " + CLOSED)))
            : Futures.attempt(() -> work.apply(new Flight(fate, timer, blocking, null)));
    Futures.whenDone(outcome, (value, failure) -> active.remove(fate));
    return outcome;
  }

  @Override
  public void close() {
    closed = true;
    active.forEach(fate -> fate.abort(CLOSED));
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
