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
import java.util.concurrent.ExecutorService;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;

/** Starts a client's calls, owns the threads that they run on, and ends them when it closes. */
public final class CallRunner implements AutoCloseable {
  private static final String CLOSED = "the client was closed";

  private final Set<CallState> active = ConcurrentHashMap.newKeySet();

  /** Never queues, so a task that blocks holds up no other. Results outlive a shutdown. */
  private final ExecutorService executor =
      new ThreadPoolExecutor(
          0,
          Integer.MAX_VALUE,
          1,
          TimeUnit.MINUTES,
          new SynchronousQueue<>(),
          CallRunner::newThread,
          (task, shutDown) -> newThread(task).start());

  private final Scheduler realTime = new Scheduler(executor);
  private final Timer timer;
  private volatile boolean closed;

  public CallRunner(Clock clock) {
    timer = clock instanceof Timer fake ? fake : realTime;
  }

  public ExecutorService executor() {
    return executor;
  }

  public Timer timer() {
    return timer;
  }

  public <T> T blocking(Function<CallContext, CompletableFuture<T>> work) {
    CallState state = new CallState();
    try {
      return start(state, true, work).join();
    } catch (CompletionException wrapped) {
      if (wrapped.getCause() instanceof Error error) {
        throw error;
      }
      throw wrapped.getCause() instanceof RuntimeException failure ? failure : wrapped;
    } finally {
      state.notifications.awaitHeard();
    }
  }

  /**
   * The future can be cancelled until a write has left; after that it delivers the outcome. Its
   * callbacks get a thread of their own, since the one that ends the call may have others to
   * resume.
   */
  public <T> CompletableFuture<T> async(Function<CallContext, CompletableFuture<T>> work) {
    CallState state = new CallState();
    CallFuture<T> result = new CallFuture<>(state, this);
    CompletableFuture<T> outcome = start(state, false, work);
    boolean hasNoCallbacks = outcome.isDone();
    Futures.whenDone(
        outcome,
        (value, failure) -> {
          if (hasNoCallbacks) {
            result.deliver(value, failure);
          } else {
            executor.execute(
                () -> {
                  state.notifications.awaitHeard();
                  result.deliver(value, failure);
                });
          }
        });
    return result;
  }

  /** A call of the client's own. Its future is not for users, and nothing on it may block. */
  public <T> CompletableFuture<T> background(Function<CallContext, CompletableFuture<T>> work) {
    return start(new CallState(), false, work);
  }

  /** Runs {@code action} after a time-out, unless {@code future} ends first. */
  void atLatest(Duration timeout, CompletableFuture<?> future, Runnable action) {
    CompletableFuture<Void> alarm = realTime.after(timeout); // Like every limit on I/O.
    Futures.whenDone(future, (value, failure) -> alarm.cancel(false));
    Futures.whenDone(
        alarm,
        (due, cancelled) -> {
          if (cancelled == null) {
            action.run();
          }
        });
  }

  private <T> CompletableFuture<T> start(
      CallState state, boolean blocking, Function<CallContext, CompletableFuture<T>> work) {
    active.add(state);
    CompletableFuture<T> outcome =
        closed
            ? failedFuture(new AbortedException(Failure.of("Gave up because " + CLOSED)))
            : Futures.attempt(() -> work.apply(new CallContext(state, this, blocking)));
    Futures.whenDone(outcome, (value, failure) -> active.remove(state));
    return outcome;
  }

  @Override
  public void close() {
    closed = true;
    active.forEach(state -> state.withdraw(CLOSED)); // Ending one call must not let another leave.
    active.forEach(state -> state.abort(CLOSED));
    executor.shutdown();
  }

  private static Thread newThread(Runnable task) {
    return Scheduler.daemon(task, "perpwire");
  }
}
