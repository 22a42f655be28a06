package dev.perpwire.internal.trading;

import dev.perpwire.internal.call.CachedValue;
import dev.perpwire.internal.call.CallContext;
import dev.perpwire.internal.session.Session;
import dev.perpwire.wire.ApiRequest;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Predicate;

/** Account settings by key, kept until they age or this client changes one. */
public final class CachedSettings<T> {
  private final Map<String, CachedValue<T>> settings = new ConcurrentHashMap<>();
  private final Session session;
  private final Function<String, ApiRequest<T>> query;
  private final Predicate<T> isWhole;

  /**
   * A reply that is not whole serves one call only, so that it cannot block the orders after it.
   */
  public CachedSettings(
      Session session, Function<String, ApiRequest<T>> query, Predicate<T> isWhole) {
    this.isWhole = isWhole;
    this.session = session;
    this.query = query;
  }

  /** Forgets all whenever such a request ends, through either level of the API. */
  public CachedSettings<T> changedBy(Class<? extends ApiRequest<?>> write) {
    session.observe(write, this::forget);
    return this;
  }

  public CompletableFuture<T> get(CallContext context, String key, Duration maxAge) {
    CachedValue<T> cached =
        settings.computeIfAbsent(
            key,
            k -> new CachedValue<>(session.runner(), own -> session.send(own, query.apply(k))));
    return cached
        .get(context, maxAge)
        .thenApply(setting -> {
          if (!isWhole.test(setting)) {
            settings.remove(key, cached);
          }
          return setting;
        });
  }

  public void forget() {
    settings.clear();
  }
}
