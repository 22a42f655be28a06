package dev.perpwire.internal.call;

import static java.util.concurrent.CompletableFuture.completedFuture;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;

/** The growing pauses between looks at something, within a limit that starts now. */
public final class Polling {
  /** How long before the limit the last look begins, so that its answer is in time. */
  private static final Duration LAST_LOOK = Duration.ofMillis(500);

  private final CallContext context;
  private final Duration limit;
  private final long startNanos;
  private int pauses;

  public Polling(CallContext context, Duration limit) {
    this.context = context;
    this.limit = limit;
    startNanos = context.nanoTime();
  }

  /** Pauses and gives true, or gives false once the time is up or the call is aborted. */
  public CompletableFuture<Boolean> pause() {
    Duration left = timeLeft();
    if (left.isZero() || context.isAborted()) {
      return completedFuture(false);
    }
    Duration untilLastLook = left.minus(Durations.min(LAST_LOOK, limit.dividedBy(4)));
    boolean looksAgain = untilLastLook.toMillis() > 0;
    Duration pause =
        looksAgain ? Durations.min(Backoff.after(++pauses, context.random()), untilLastLook) : left;
    return context.sleep(pause).handle((slept, aborted) -> looksAgain && aborted == null);
  }

  public Duration timeLeft() {
    long spent = context.nanoTime() - startNanos;
    return Duration.ofNanos(Math.max(0, limit.toNanos() - spent));
  }
}
