package dev.perpwire.internal.call;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;

/** Runs the user's listener for one call: in order, but beside the call and never in its way. */
final class Notifications {
  private volatile CompletableFuture<?> last = Futures.done();

  synchronized void add(Runnable notification, Executor executor) {
    last = last.thenRunAsync(notification, executor);
  }

  /** Done once the listener has heard all so far. */
  CompletableFuture<?> heard() {
    return last;
  }
}
