package dev.perpwire.internal.call;

import static java.util.concurrent.CompletableFuture.completedFuture;

import dev.perpwire.PerpwireException;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;
import java.util.function.Supplier;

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

  /** The first try that succeeds. Else the failure that may not pass, or the last one. */
  public <T> CompletableFuture<T> retrying(
      CompletableFuture<T> attempt,
      Predicate<PerpwireException> mayPass,
      Supplier<CompletableFuture<T>> next) {
    return Futures.catching(
        attempt,
        PerpwireException.class,
        failure ->
            mayPass.test(failure)
                ? pause()
                    .thenCompose(again -> again ? retrying(next.get(), mayPass, next) : attempt)
                : attempt);
  }

  public Duration timeLeft() {
    long spent = context.nanoTime() - startNanos;
    return Duration.ofNanos(Math.max(0, limit.toNanos() - spent));
  }
}
