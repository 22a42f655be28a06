package dev.perpwire.internal.call;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;

/**
 * Monotonic time and waiting. A client's {@code Clock} that implements this replaces the real
 * thing, which is how tests get by without sleeping.
 */
public interface Timer {
  long nanoTime();

  /** Completes once the delay has passed. Cancelling the future frees the alarm. */
  CompletableFuture<Void> after(Duration delay);
}
