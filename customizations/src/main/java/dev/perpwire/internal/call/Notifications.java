package dev.perpwire.internal.call;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Runs the user's listener for one call: in order, but beside the call and never in its way. */
final class Notifications {
  private static final Logger LOG = LoggerFactory.getLogger(Notifications.class);

  private volatile CompletableFuture<?> last = Futures.done();

  synchronized void add(Runnable notification, Executor executor) {
    last = last.thenRunAsync(() -> run(notification), executor);
  }

  private static void run(Runnable notification) {
    try {
      notification.run();
    } catch (Throwable e) { // It must still hear of the next one.
      LOG.warn("A listener of the call failed", e);
    }
  }

  /** Done once the listener has heard all so far. */
  CompletableFuture<?> heard() {
    return last;
  }
}
