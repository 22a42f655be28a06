package dev.perpwire.internal.call;

import static java.util.Objects.requireNonNull;

import dev.perpwire.internal.wire.Printable;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The future that a user holds. However it is given up, an unsent write stays unsent, and a write
 * that has left is never reported as merely cancelled or timed out.
 */
final class CallFuture<T> extends CompletableFuture<T> {
  private static final Logger LOG = LoggerFactory.getLogger(CallFuture.class);

  private final CallState state;
  private final CallRunner runner;
  private final Object lock = new Object();
  private boolean givenUp;

  CallFuture(CallState state, CallRunner runner) {
    this.state = state;
    this.runner = runner;
  }

  @Override
  public boolean cancel(boolean mayInterrupt) {
    return giveUp() && super.cancel(mayInterrupt);
  }

  /** After a write, the call fails with what it knows so far. */
  @Override
  public boolean completeExceptionally(Throwable failure) {
    requireNonNull(failure);
    if (giveUp()) {
      return super.completeExceptionally(failure);
    }
    state.abort(CallState.GIVEN_UP);
    return false;
  }

  /** A write that has left is followed up, for the log. */
  @Override
  public boolean complete(T value) {
    giveUp();
    return super.complete(value);
  }

  // The JDK would run the user's callbacks on its one delay thread, and stall every other time-out.

  @Override
  public CompletableFuture<T> orTimeout(long timeout, TimeUnit unit) {
    return atLatest(timeout, unit, () -> completeExceptionally(new TimeoutException()));
  }

  @Override
  public CompletableFuture<T> completeOnTimeout(T value, long timeout, TimeUnit unit) {
    return atLatest(timeout, unit, () -> complete(value));
  }

  private CompletableFuture<T> atLatest(long timeout, TimeUnit unit, Runnable action) {
    // On a thread of its own even if the time is up at once, like the JDK's.
    runner.atLatest(
        Duration.ofNanos(unit.toNanos(timeout)),
        this,
        () -> runner.scheduler().workers().execute(action));
    return this;
  }

  void deliver(T value, @Nullable Throwable failure) {
    synchronized (lock) {
      if (givenUp) {
        return; // The caller's own ending is on its way.
      }
    }
    boolean heard = failure == null ? super.complete(value) : super.completeExceptionally(failure);
    if (!heard && state.isCommitted()) {
      LOG.warn(
          "A write ended after its future was given up: {}",
          Printable.of(String.valueOf(failure == null ? value : failure)));
    }
  }

  /** Ends the call if it has written nothing, before any callback of the user's can delay that. */
  private boolean giveUp() {
    synchronized (lock) {
      if (!state.giveUp()) {
        return false;
      }
      givenUp = true;
    }
    state.abort(CallState.GIVEN_UP);
    return true;
  }
}
