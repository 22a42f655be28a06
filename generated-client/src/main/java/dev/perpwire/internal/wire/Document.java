package dev.perpwire.internal.wire;

import dev.perpwire.wire.ApiRequest;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import retrofit2.Retrofit;

/** The operations of one OpenAPI document, found by their request classes. One per client. */
public abstract class Document {
  private final Map<Class<?>, Operation<?, ?>> operations = new ConcurrentHashMap<>();
  private final @Nullable String defaultUrl;
  private final @Nullable String keyHeader;

  protected Document(@Nullable String defaultUrl, @Nullable String keyHeader) {
    this.defaultUrl = defaultUrl;
    this.keyHeader = keyHeader;
  }

  public final @Nullable String defaultUrl() {
    return defaultUrl;
  }

  public final @Nullable String keyHeader() {
    return keyHeader;
  }

  /** The stream host of the AsyncAPI document; null if it has none, or there is no document. */
  public @Nullable String defaultStreamUrl() {
    return null;
  }

  /** The address of a channel of the AsyncAPI document, with any {@code {parameter}} unfilled. */
  public abstract String streamPath(String channel);

  @SuppressWarnings("unchecked") // The generator pairs each request class with its reply.
  public final <R> Operation<ApiRequest<R>, R> operation(ApiRequest<R> request, Retrofit retrofit) {
    Operation<?, ?> operation = operations.get(request.getClass());
    if (operation == null) {
      operation = operations.computeIfAbsent(request.getClass(), type -> describe(type, retrofit));
    }
    return (Operation<ApiRequest<R>, R>) operation;
  }

  protected abstract Operation<?, ?> describe(Class<?> requestType, Retrofit retrofit);
}
