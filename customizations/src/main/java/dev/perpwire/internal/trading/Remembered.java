package dev.perpwire.internal.trading;

import dev.perpwire.internal.flight.Flight;
import dev.perpwire.internal.flight.Memo;
import dev.perpwire.internal.session.Session;
import dev.perpwire.wire.ApiRequest;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** Account settings by key, kept until they age or this client changes one. */
public final class Remembered<T> {
  private final Map<String, Memo<T>> settings = new ConcurrentHashMap<>();
  private final Session session;
  private final Function<String, ApiRequest<T>> query;

  public Remembered(Session session, Function<String, ApiRequest<T>> query) {
    this.session = session;
    this.query = query;
  }

  /** Forgets all whenever such a request ends, through either level of the API. */
  public Remembered<T> changedBy(Class<? extends ApiRequest<?>> write) {
    session.observe(write, this::forget);
    return this;
  }

  public CompletableFuture<T> get(Flight flight, String key, Duration maxAge) {
    return settings
        .computeIfAbsent(
            key, k -> new Memo<>(session.flights(), own -> session.send(own, query.apply(k))))
        .get(flight, maxAge);
  }

  public void forget() {
    settings.clear();
  }
}
