package dev.perpwire.internal.call;

import static java.util.Objects.requireNonNull;
import static java.util.concurrent.CompletableFuture.completedFuture;

import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A value fetched from the venue and kept. Callers share one fetch, which runs as a call of its own
 * so that none of them can abort it for the others. A failure is not kept.
 */
public final class CachedValue<T> {
  private record Kept<T>(T value, long sinceNanos, long fetchNumber) {}

  private final CallRunner runner;
  private final Function<CallContext, CompletableFuture<T>> fetch;

  /** Who waits for the fetch of each rank, in the order in which they are to resume. */
  private final Map<Rank, List<CompletableFuture<T>>> waiting = new EnumMap<>(Rank.class);

  private long fetches;
  private volatile @Nullable Kept<T> kept;

  public CachedValue(CallRunner runner, Function<CallContext, CompletableFuture<T>> fetch) {
    this.runner = runner;
    this.fetch = fetch;
  }

  /** The value, fetched anew unless it is younger than {@code maxAge}. */
  public CompletableFuture<T> get(CallContext context, Duration maxAge) {
    return isYoungerThan(maxAge)
        ? completedFuture(requireNonNull(peek()))
        : context.await(refresh(context.rank()));
  }

  public @Nullable T peek() {
    Kept<T> current = kept;
    return current == null ? null : current.value();
  }

  public boolean isYoungerThan(Duration age) {
    Kept<T> current = kept;
    return current != null && runner.scheduler().nanoTime() - current.sinceNanos() < age.toNanos();
  }

  /**
   * Starts a fetch or joins one, but never one of a lower rank, which may be stuck in the queue.
   */
  public CompletableFuture<T> refresh(Rank rank) {
    CompletableFuture<T> mine = new CompletableFuture<>();
    long number;
    synchronized (this) {
      for (Map.Entry<Rank, List<CompletableFuture<T>>> underWay : waiting.entrySet()) {
        if (underWay.getKey().isAtLeast(rank)) {
          underWay.getValue().add(mine);
          return mine;
        }
      }
      waiting.put(rank, new ArrayList<>(List.of(mine)));
      number = ++fetches;
    }
    Futures.whenDone(
        runner.background(context -> fetch.apply(context.withRank(rank))),
        (value, failure) -> finish(rank, number, value, failure));
    return mine;
  }

  private void finish(Rank rank, long number, T value, @Nullable Throwable failure) {
    List<CompletableFuture<T>> due;
    synchronized (this) {
      Kept<T> current = kept;
      if (failure == null && (current == null || current.fetchNumber() < number)) {
        kept = new Kept<>(value, runner.scheduler().nanoTime(), number);
      }
      due = requireNonNull(waiting.remove(rank));
    }
    due.forEach(waiter -> Futures.settle(waiter, value, failure));
  }
}
