package dev.perpwire.internal.call;

import static java.util.concurrent.CompletableFuture.completedFuture;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;

/** The growing pauses between looks at something, within a limit that starts now. */
public final class Polling {
  private final CallContext context;
  private final Duration limit;
  private final long startNanos;

  private int pauses;

  public Polling(CallContext context, Duration limit) {
    this.context = context;
    this.limit = limit;
    startNanos = context.nanoTime();
  }

  /** Pauses and gives true, or gives false if the time is up or the call is aborted. */
  public CompletableFuture<Boolean> pause() {
    Duration left = timeLeft();
    if (left.isZero() || context.isAborted()) {
      return completedFuture(false);
    }
    Duration backoff = Backoff.after(++pauses, context.random());
    Duration pause = backoff.compareTo(left) < 0 ? backoff : left;

    return context.sleep(pause).handle((slept, aborted) -> aborted == null);
  }

  public Duration timeLeft() {
    long spent = context.nanoTime() - startNanos;
    return Duration.ofNanos(Math.max(0, limit.toNanos() - spent));
  }
}
