package dev.perpwire.internal.http;

import java.io.IOException;
import okhttp3.Interceptor;
import okhttp3.MediaType;
import okhttp3.Request;
import okhttp3.RequestBody;
import okhttp3.Response;
import okio.BufferedSink;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a write from reaching the network twice. Left alone, OkHttp repeats one after a dropped
 * connection, a 408 or a 503, and a user's interceptor may do the same.
 */
final class SendOnce implements Interceptor {
  @Override
  public Response intercept(Chain chain) throws IOException {
    Attempt attempt = Attempt.of(chain.request());
    if (!attempt.operation.readOnly()) {
      if (attempt.sent) {
        throw new IOException("Refused to send a write a second time");
      }
      if (!attempt.context.commit()) {
        throw new IOException("Canceled");
      }
    }
    attempt.sent = true;
    return chain.proceed(chain.request());
  }

  /** OkHttp never repeats a request with a one-shot body, so even a DELETE gets an empty one. */
  static Request oneShot(Request request) {
    return request.newBuilder().method(request.method(), new OneShotBody(request.body())).build();
  }

  private static final class OneShotBody extends RequestBody {
    private final @Nullable RequestBody content;

    OneShotBody(@Nullable RequestBody content) {
      this.content = content;
    }

    @Override
    public boolean isOneShot() {
      return true;
    }

    @Override
    public @Nullable MediaType contentType() {
      return content == null ? null : content.contentType();
    }

    @Override
    public long contentLength() throws IOException {
      return content == null ? 0 : content.contentLength();
    }

    @Override
    public void writeTo(BufferedSink sink) throws IOException {
      if (content != null) {
        content.writeTo(sink);
      }
    }
  }
}
