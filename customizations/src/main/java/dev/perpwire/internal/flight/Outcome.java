package dev.perpwire.internal.flight;

import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The future that a user holds. However it is given up, an unsent write stays unsent, and a write
 * that has left is never reported as merely cancelled or timed out.
 */
final class Outcome<T> extends CompletableFuture<T> {
  private static final Logger LOG = LoggerFactory.getLogger(Outcome.class);

  private final Fate fate;

  Outcome(Fate fate) {
    this.fate = fate;
  }

  @Override
  public boolean cancel(boolean mayInterrupt) {
    return fate.withdraw() && stop(super.cancel(mayInterrupt));
  }

  /** {@code orTimeout} ends here. After a write, the flight fails with what it knows so far. */
  @Override
  public boolean completeExceptionally(Throwable failure) {
    return stop(fate.withdraw() && super.completeExceptionally(failure));
  }

  /** {@code completeOnTimeout} ends here. A write that has left is followed up, for the log. */
  @Override
  public boolean complete(T value) {
    return fate.withdraw() ? stop(super.complete(value)) : super.complete(value);
  }

  void deliver(T value, @Nullable Throwable failure) {
    boolean heard = failure == null ? super.complete(value) : super.completeExceptionally(failure);
    if (!heard && !fate.withdraw()) {
      LOG.warn(
          "A write ended after its future was given up: {}",
          failure == null ? value : failure.toString());
    }
  }

  private boolean stop(boolean completed) {
    fate.abort(Fate.GIVEN_UP);
    return completed;
  }
}
