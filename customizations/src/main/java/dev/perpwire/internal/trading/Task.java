package dev.perpwire.internal.trading;

import dev.perpwire.internal.flight.Flight;
import dev.perpwire.internal.flight.Flights;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import java.util.function.Function;

/** A call that has not started, and can run either way. */
public record Task<T>(Flights flights, Function<Flight, CompletableFuture<T>> work) {
  public T blocking() {
    return flights.blocking(work);
  }

  public CompletableFuture<T> async() {
    return flights.async(work);
  }

  /** Runs a check first. What it throws is the call's failure. */
  public Task<T> after(Runnable check) {
    return new Task<>(
        flights,
        flight -> {
          check.run();
          return work.apply(flight);
        });
  }

  public <U> Task<U> then(BiFunction<Flight, T, CompletableFuture<U>> next) {
    return new Task<>(
        flights, flight -> work.apply(flight).thenCompose(value -> next.apply(flight, value)));
  }
}
