package dev.perpwire.cli;

import dev.perpwire.PerpwireException;
import dev.perpwire.cli.internal.output.Style;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Proves from time to time that the guard could still reach the account, without ever blocking it.
 */
final class KeyWatch {
  private final Supplier<CompletableFuture<?>> read;
  private final EventLog log;
  private final Duration interval;
  private CompletableFuture<?> latest = CompletableFuture.completedFuture(null);
  private long askedAt = System.nanoTime();
  private boolean isFailing;

  KeyWatch(Supplier<CompletableFuture<?>> read, EventLog log, Duration interval) {
    this.read = read;
    this.log = log;
    this.interval = interval;
  }

  void proveIfDue() {
    if (latest.isDone() && System.nanoTime() - askedAt >= interval.toNanos()) {
      askedAt = System.nanoTime();
      latest = read.get().whenComplete((_, failure) -> tell(failure));
    }
  }

  private synchronized void tell(@Nullable Throwable failure) {
    if (failure != null) {
      String why = failure instanceof PerpwireException ? " " + failure.getMessage() : "";
      log.note("warning", Style.YELLOW, "The guard could not act just now." + why);
    } else if (isFailing) {
      log.note("keys", Style.PLAIN, "The venue takes the keys again.");
    }
    isFailing = failure != null;
  }
}
