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

/** Account settings by key, kept until they age or this client changes one. */
public final class CachedSettings<T> {
  private final Map<String, CachedValue<T>> settings = new ConcurrentHashMap<>();
  private final Session session;
  private final Function<String, ApiRequest<T>> query;

  public CachedSettings(Session session, Function<String, ApiRequest<T>> query) {
    this.session = session;
    this.query = query;
  }

  /** Forgets all whenever such a request ends, through either level of the API. */
  public CachedSettings<T> changedBy(Class<? extends ApiRequest<?>> write) {
    session.observe(write, this::forget);
    return this;
  }

  public CompletableFuture<T> get(CallContext context, String key, Duration maxAge) {
    return settings
        .computeIfAbsent(
            key, k -> new CachedValue<>(session.runner(), own -> session.send(own, query.apply(k))))
        .get(context, maxAge);
  }

  public void forget() {
    settings.clear();
  }
}
