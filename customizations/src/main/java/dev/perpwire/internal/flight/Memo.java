package dev.perpwire.internal.flight;

import static java.util.Objects.requireNonNull;
import static java.util.concurrent.CompletableFuture.completedFuture;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A value fetched from the venue and kept. Callers share one fetch, which runs as a flight of its
 * own so that none of them can abort it for the others. A failure is not kept.
 */
public final class Memo<T> {
  private record Kept<T>(T value, long sinceNanos) {}

  private final Flights flights;
  private final Function<Flight, CompletableFuture<T>> fetch;
  private final AtomicReference<@Nullable CompletableFuture<T>> fetching = new AtomicReference<>();
  private volatile @Nullable Kept<T> kept;

  public Memo(Flights flights, Function<Flight, CompletableFuture<T>> fetch) {
    this.flights = flights;
    this.fetch = fetch;
  }

  /** The value, fetched anew unless it is younger than {@code maxAge}. */
  public CompletableFuture<T> get(Flight flight, Duration maxAge) {
    return isYoungerThan(maxAge)
        ? completedFuture(requireNonNull(peek()))
        : flight.await(refresh());
  }

  public @Nullable T peek() {
    Kept<T> current = kept;
    return current == null ? null : current.value();
  }

  public boolean isYoungerThan(Duration age) {
    Kept<T> current = kept;
    return current != null && flights.nanoTime() - current.sinceNanos() < age.toNanos();
  }

  /** Starts a fetch, or joins the one under way. */
  public CompletableFuture<T> refresh() {
    CompletableFuture<T> mine = new CompletableFuture<>();
    CompletableFuture<T> theirs = fetching.compareAndExchange(null, mine);
    if (theirs != null) {
      return theirs;
    }
    Futures.whenDone(
        flights.async(fetch),
        (value, failure) -> {
          if (failure == null) {
            kept = new Kept<>(value, flights.nanoTime());
          }
          fetching.set(null);
          Futures.settle(mine, value, failure);
        });
    return mine;
  }
}
