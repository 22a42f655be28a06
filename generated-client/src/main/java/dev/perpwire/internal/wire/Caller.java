package dev.perpwire.internal.wire;

import dev.perpwire.wire.ApiRequest;
import dev.perpwire.wire.Paged;
import java.util.concurrent.CompletableFuture;

/** Carries out the calls of a generated API. */
public interface Caller {
  <R> R call(ApiRequest<R> request);

  <R> CompletableFuture<R> callAsync(ApiRequest<R> request);

  <T> Paged<T> paged(ApiRequest<?> request, Class<T> itemType);
}
