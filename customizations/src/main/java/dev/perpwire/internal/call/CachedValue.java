package dev.perpwire.internal.call;

import static java.util.Objects.requireNonNull;
import static java.util.concurrent.CompletableFuture.completedFuture;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A value fetched from the venue and kept. Callers share one fetch, which runs as a call of its own
 * so that none of them can abort it for the others. A failure is not kept.
 */
public final class CachedValue<T> {
  private record Kept<T>(T value, long sinceNanos) {}

  private final CallRunner runner;
  private final Function<CallContext, CompletableFuture<T>> fetch;
  private final AtomicReference<@Nullable CompletableFuture<T>> fetching = new AtomicReference<>();
  private volatile @Nullable Kept<T> kept;

  public CachedValue(CallRunner runner, Function<CallContext, CompletableFuture<T>> fetch) {
    this.runner = runner;
    this.fetch = fetch;
  }

  /** The value, fetched anew unless it is younger than {@code maxAge}. */
  public CompletableFuture<T> get(CallContext context, Duration maxAge) {
    return isYoungerThan(maxAge)
        ? completedFuture(requireNonNull(peek()))
        : context.await(refresh());
  }

  public @Nullable T peek() {
    Kept<T> current = kept;
    return current == null ? null : current.value();
  }

  public boolean isYoungerThan(Duration age) {
    Kept<T> current = kept;
    return current != null && runner.nanoTime() - current.sinceNanos() < age.toNanos();
  }

  /** Starts a fetch, or joins the one under way. */
  public CompletableFuture<T> refresh() {
    CompletableFuture<T> mine = new CompletableFuture<>();
    CompletableFuture<T> theirs = fetching.compareAndExchange(null, mine);
    if (theirs != null) {
      return theirs;
    }
    Futures.whenDone(
        runner.async(fetch),
        (value, failure) -> {
          if (failure == null) {
            kept = new Kept<>(value, runner.nanoTime());
          }
          fetching.set(null);
          Futures.settle(mine, value, failure);
        });
    return mine;
  }
}
