package dev.perpwire.internal.call;

import java.util.concurrent.CompletableFuture;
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

  CallFuture(CallState state) {
    this.state = state;
  }

  @Override
  public boolean cancel(boolean mayInterrupt) {
    return state.withdraw() && stop(super.cancel(mayInterrupt));
  }

  /** {@code orTimeout} ends here. After a write, the call fails with what it knows so far. */
  @Override
  public boolean completeExceptionally(Throwable failure) {
    return stop(state.withdraw() && super.completeExceptionally(failure));
  }

  /** {@code completeOnTimeout} ends here. A write that has left is followed up, for the log. */
  @Override
  public boolean complete(T value) {
    return state.withdraw() ? stop(super.complete(value)) : super.complete(value);
  }

  void deliver(T value, @Nullable Throwable failure) {
    boolean heard = failure == null ? super.complete(value) : super.completeExceptionally(failure);
    if (!heard && !state.withdraw()) {
      LOG.warn(
          "A write ended after its future was given up: {}",
          failure == null ? value : failure.toString());
    }
  }

  private boolean stop(boolean completed) {
    state.abort(CallState.GIVEN_UP);
    return completed;
  }
}
