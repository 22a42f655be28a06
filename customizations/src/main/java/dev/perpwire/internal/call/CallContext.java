package dev.perpwire.internal.call;

import static java.util.concurrent.CompletableFuture.failedFuture;

import dev.perpwire.AbortedException;
import dev.perpwire.internal.Failure;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import org.jspecify.annotations.Nullable;

/**
 * One call by the user, however many HTTP exchanges and waits it takes.
 *
 * <p>All logic is written once, with futures. In a blocking call every step runs on the caller's
 * thread and returns a finished future, so blocking costs no hand-over between threads.
 */
public final class CallContext {
  private final CallState state;
  private final Timer timer;
  private final boolean blocking;
  private final @Nullable Long deadlineNanos;

  CallContext(CallState state, Timer timer, boolean blocking, @Nullable Long deadlineNanos) {
    this.state = state;
    this.timer = timer;
    this.blocking = blocking;
    this.deadlineNanos = deadlineNanos;
  }

  public boolean isBlocking() {
    return blocking;
  }

  /** This call for steps that run side by side. Join them with {@link #await}. */
  public CallContext concurrent() {
    return new CallContext(state, timer, false, deadlineNanos);
  }

  /** This call for steps that must end in time, and so are not retried. */
  public CallContext hurried(Duration limit) {
    return new CallContext(state, timer, blocking, nanoTime() + limit.toNanos());
  }

  public boolean isHurried() {
    return deadlineNanos != null;
  }

  /** The given time, or what is left of the call's if that is less. It may be negative. */
  public Duration atMost(Duration wanted) {
    return deadlineNanos == null
        ? wanted
        : Duration.ofNanos(Math.min(wanted.toNanos(), deadlineNanos - nanoTime()));
  }

  public long nanoTime() {
    return timer.nanoTime();
  }

  public CompletableFuture<Void> sleep(Duration delay) {
    return isAborted() ? failedFuture(aborted()) : await(timer.after(delay));
  }

  /** Waits for work that others may share. An abort ends the wait and leaves the work alone. */
  public <T> CompletableFuture<T> await(CompletableFuture<T> work) {
    if (work.isDone()) {
      return work;
    }
    CompletableFuture<T> wait = new CompletableFuture<>();
    Runnable stopWaiting = () -> wait.completeExceptionally(aborted());
    onAbort(stopWaiting);
    Futures.whenDone(
        work,
        (value, failure) -> {
          offAbort(stopWaiting);
          Futures.settle(wait, value, failure);
        });
    return join(wait);
  }

  /** Waits for this call's own concurrent steps, which an abort ends with their own verdicts. */
  public <T> CompletableFuture<T> join(CompletableFuture<T> steps) {
    if (blocking) {
      CompletableFuture<Boolean> finished = steps.handle((value, failure) -> true);
      try {
        finished.get();
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        interrupted();
        finished.join();
      } catch (ExecutionException e) {
        throw new AssertionError("handle() cannot fail", e);
      }
    }
    return steps;
  }

  /** Claims the right to send a write. From then on, cancelling the call has no effect. */
  public boolean commit() {
    return state.commit();
  }

  /** Aborts the call, unless a write has left. Tells whether it did. */
  public boolean withdraw(String reason) {
    boolean unsent = state.withdraw();
    if (unsent) {
      state.abort(reason);
    }
    return unsent;
  }

  public void interrupted() {
    state.abort("the thread was interrupted");
  }

  public boolean isAborted() {
    if (blocking && Thread.currentThread().isInterrupted()) {
      interrupted();
    }
    return state.abortReason() != null;
  }

  public AbortedException aborted() {
    return new AbortedException(Failure.of("Gave up because " + state.abortReason()));
  }

  /** Runs {@code hook} on an abort, at once if there has been one. */
  public void onAbort(Runnable hook) {
    state.add(hook);
  }

  public void offAbort(Runnable hook) {
    state.remove(hook);
  }
}
