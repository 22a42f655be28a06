package dev.perpwire.internal.system;

import dev.perpwire.internal.platform.Platform;
import java.time.Duration;
import java.util.List;
import javax.net.SocketFactory;
import okhttp3.Authenticator;
import okhttp3.ConnectionSpec;
import okhttp3.CookieJar;
import okhttp3.Dispatcher;
import okhttp3.EventListener;
import okhttp3.HttpUrl;
import okhttp3.OkHttpClient;
import org.jspecify.annotations.Nullable;

/** Sets OkHttp up for trading. */
final class HttpClients {
  private static final Duration PING_INTERVAL = Duration.ofSeconds(10);

  private HttpClients() {}

  /** All but the pool, which is {@link Connections}' to give. */
  static OkHttpClient forCalls(Platform.Options options, HttpUrl baseUrl) {
    OkHttpClient lent = options.lent();
    OkHttpClient.Builder client = base(lent, baseUrl);
    SocketFactory sockets =
        lent == null || lent.socketFactory().equals(SocketFactory.getDefault())
            ? new IdleSockets()
            : lent.socketFactory();
    return client
        .socketFactory(ReplyMeter.around(sockets))
        // Each call has one time-out for the whole exchange. Connecting gets half of it, which
        // leaves time for a host's second address.
        .connectTimeout(options.timeout().plusMillis(1).dividedBy(2))
        .readTimeout(Duration.ZERO)
        .writeTimeout(Duration.ZERO)
        // Without pings, look-ups would follow a lost order down the same dead HTTP/2 connection.
        .pingInterval(PING_INTERVAL)
        .addInterceptor(WireInterceptors::signing)
        .addInterceptor(ReplyMeter::measuringBody)
        .addNetworkInterceptor(ReplyMeter::measuringBody)
        .addNetworkInterceptor(new WireInterceptors()::claiming)
        .build();
  }

  /** What calls and WebSockets have in common. */
  static OkHttpClient.Builder base(@Nullable OkHttpClient lent, HttpUrl url) {
    return (lent != null ? borrowed(lent) : own(url))
        .followRedirects(false)
        .followSslRedirects(false);
  }

  /** Keeps the way to the host, TLS and the interceptors. */
  private static OkHttpClient.Builder borrowed(OkHttpClient lent) {
    return lent.newBuilder()
        .dispatcher(new Dispatcher())
        .cache(null) // A stored "not found" would answer every later look-up.
        .cookieJar(CookieJar.NO_COOKIES)
        .authenticator(Authenticator.NONE)
        .eventListener(EventListener.NONE) // It would run on the thread that all time-outs share.
        .retryOnConnectionFailure(true);
  }

  private static OkHttpClient.Builder own(HttpUrl baseUrl) {
    return new OkHttpClient.Builder()
        .connectionSpecs(
            List.of(baseUrl.isHttps() ? ConnectionSpec.MODERN_TLS : ConnectionSpec.CLEARTEXT));
  }
}
