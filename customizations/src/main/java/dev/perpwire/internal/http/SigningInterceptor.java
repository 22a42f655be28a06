package dev.perpwire.internal.http;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import okhttp3.Interceptor;
import okhttp3.Request;
import okhttp3.Response;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Stamps and signs. As the last application interceptor it runs after every wait and queue, and
 * after all that could still change the request.
 */
final class SigningInterceptor implements Interceptor {
  private static final Logger LOG = LoggerFactory.getLogger(SigningInterceptor.class);

  private final @Nullable Signer signer;
  private final ServerClock clock;

  SigningInterceptor(@Nullable Signer signer, ServerClock clock) {
    this.signer = signer;
    this.clock = clock;
  }

  @Override
  public Response intercept(Chain chain) throws IOException {
    Request request = chain.request();
    Attempt attempt = Attempt.of(request);
    if (attempt.operation.signed()) {
      try {
        request = requireNonNull(signer).sign(request, clock.millis());
      } catch (RuntimeException e) {
        attempt.signingFailure = e; // OkHttp lets nothing but an IOException through cleanly.
        throw new IOException("Signing failed");
      }
    }
    if (attempt.operation.readOnly()) {
      return chain.proceed(request);
    }
    while (true) { // Each turn uses up a stale connection.
      try {
        return chain.proceed(SendOnce.oneShot(request));
      } catch (SendOnce.StaleConnection stale) {
        LOG.debug("{} takes another connection", attempt.operation.id(), stale);
      }
    }
  }
}
