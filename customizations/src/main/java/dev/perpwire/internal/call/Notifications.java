package dev.perpwire.internal.call;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/** Runs the user's listener for one call: in order, but beside the call and never in its way. */
final class Notifications {
  private static final long PATIENCE_SECONDS = 1;

  private volatile @Nullable CompletableFuture<?> last;

  synchronized void add(Runnable notification, Executor executor) {
    CompletableFuture<?> before = last;
    last = (before == null ? Futures.done() : before).thenRunAsync(notification, executor);
  }

  /** Lets the listener hear of a call before its caller does, unless the listener is stuck. */
  void awaitHeard() {
    CompletableFuture<?> pending = last;
    try {
      if (pending != null) {
        pending.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } catch (ExecutionException | TimeoutException e) {
      // The result matters more. The listener may even be waiting for it.
    }
  }
}
