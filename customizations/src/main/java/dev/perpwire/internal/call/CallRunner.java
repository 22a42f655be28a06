package dev.perpwire.internal.call;

import static java.util.concurrent.CompletableFuture.failedFuture;

import dev.perpwire.AbortedException;
import dev.perpwire.internal.Failure;
import dev.perpwire.internal.platform.Scheduler;
import java.time.Clock;
import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Function;
import java.util.random.RandomGenerator;

/** Starts a client's calls, and ends them when it closes. */
public final class CallRunner implements AutoCloseable {
  private static final String CLOSED = "the client was closed";

  /**
   * A listener hears of a call before its caller does, unless it is stuck or waits for the result.
   */
  private static final Duration LISTENER_PATIENCE = Duration.ofSeconds(1);

  /** Oldest first, so that closing ends them in the same order every time. */
  private final Set<CallState> active = Collections.synchronizedSet(new LinkedHashSet<>());

  private final Scheduler scheduler;
  private final Clock clock;
  private final RandomGenerator random;
  private volatile boolean closed;

  public CallRunner(Scheduler scheduler, Clock clock, RandomGenerator random) {
    this.clock = clock;
    this.scheduler = scheduler;
    this.random = random;
  }

  public Scheduler scheduler() {
    return scheduler;
  }

  Clock clock() {
    return clock;
  }

  RandomGenerator random() {
    return random;
  }

  public <T> T blocking(Function<CallContext, CompletableFuture<T>> work) {
    CallState state = new CallState();
    CompletableFuture<T> outcome = start(state, true, work);
    scheduler.awaitUninterruptibly(outcome);
    scheduler.awaitUnlessInterrupted(state.notifications.heard(), LISTENER_PATIENCE);
    try {
      return Futures.resultOf(outcome);
    } catch (CompletionException wrapped) {
      if (wrapped.getCause() instanceof Error error) {
        throw error;
      }
      throw wrapped.getCause() instanceof RuntimeException failure ? failure : wrapped;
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
    // The caller has yet to get the future, so no callback of theirs can run on this thread.
    boolean isOver = outcome.isDone() && state.notifications.heard().isDone();
    Futures.whenDone(
        outcome,
        (value, failure) -> {
          if (isOver) {
            result.deliver(value, failure);
          } else {
            afterListener(state, () -> result.deliver(value, failure));
          }
        });
    return result;
  }

  /** A call of the client's own. Its future is not for users, and nothing on it may block. */
  public <T> CompletableFuture<T> background(Function<CallContext, CompletableFuture<T>> work) {
    return start(new CallState(), false, work);
  }

  /** Runs {@code action} after a time-out, unless {@code future} ends first. */
  public void atLatest(Duration timeout, CompletableFuture<?> future, Runnable action) {
    CompletableFuture<Void> alarm = scheduler.after(timeout);
    Futures.whenDone(future, (value, failure) -> alarm.cancel(false));
    Futures.whenDone(
        alarm,
        (due, cancelled) -> {
          if (cancelled == null) {
            action.run();
          }
        });
  }

  private void afterListener(CallState state, Runnable delivery) {
    CompletableFuture<?> turn = state.notifications.heard().copy();
    if (!turn.isDone()) {
      atLatest(LISTENER_PATIENCE, turn, () -> turn.cancel(false));
    }
    Futures.whenDone(turn, (heard, overdue) -> scheduler.workers().execute(delivery));
  }

  private <T> CompletableFuture<T> start(
      CallState state, boolean blocking, Function<CallContext, CompletableFuture<T>> work) {
    active.add(state);
    CompletableFuture<T> outcome =
        closed
            ? failedFuture(new AbortedException(Failure.of("Gave up because " + CLOSED)))
            : Futures.attempt(() -> work.apply(new CallContext(state, this, blocking)));
    Futures.whenDone(
        outcome,
        (value, failure) -> {
          active.remove(state);
          state.abort("the call has ended"); // A step that lost a race must not run on by itself.
        });
    return outcome;
  }

  @Override
  public void close() {
    closed = true;
    List<CallState> calls = List.copyOf(active);
    calls.forEach(state -> state.withdraw(CLOSED)); // Ending one call must not let another leave.
    calls.forEach(state -> state.abort(CLOSED));
  }
}
