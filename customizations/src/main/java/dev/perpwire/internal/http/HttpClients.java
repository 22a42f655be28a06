package dev.perpwire.internal.http;

import dev.perpwire.internal.Settings;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.TimeUnit;
import okhttp3.ConnectionPool;
import okhttp3.ConnectionSpec;
import okhttp3.Dispatcher;
import okhttp3.HttpUrl;
import okhttp3.Interceptor;
import okhttp3.OkHttpClient;

/** Sets OkHttp up for trading. */
final class HttpClients {
  /** OkHttp's default of five per host would queue asynchronous orders behind each other. */
  private static final int MAX_CONCURRENT = 256;

  private static final Duration PING_INTERVAL = Duration.ofSeconds(10);

  private HttpClients() {}

  static OkHttpClient create(
      Settings settings, HttpUrl baseUrl, ExecutorService executor, Interceptor signing) {
    Dispatcher dispatcher = new Dispatcher(executor);
    dispatcher.setMaxRequests(MAX_CONCURRENT);
    dispatcher.setMaxRequestsPerHost(MAX_CONCURRENT);
    OkHttpClient lent = settings.httpClient();
    return (lent != null ? lent.newBuilder() : own(baseUrl))
        .dispatcher(dispatcher)
        // Each call has one time-out for the whole exchange. Connecting gets half of it, which
        // leaves time for a host's second address.
        .connectTimeout(settings.timeout().plusMillis(1).dividedBy(2))
        .readTimeout(Duration.ZERO)
        .writeTimeout(Duration.ZERO)
        // Without pings, look-ups would follow a lost order down the same dead HTTP/2 connection.
        .pingInterval(PING_INTERVAL)
        // A stored "not found" would answer every later look-up.
        .cache(null)
        .followRedirects(false)
        .followSslRedirects(false)
        .addInterceptor(signing)
        .addNetworkInterceptor(new SendOnce())
        .build();
  }

  private static OkHttpClient.Builder own(HttpUrl baseUrl) {
    return new OkHttpClient.Builder()
        .connectionPool(new ConnectionPool(MAX_CONCURRENT, 1, TimeUnit.MINUTES))
        .connectionSpecs(
            List.of(baseUrl.isHttps() ? ConnectionSpec.MODERN_TLS : ConnectionSpec.CLEARTEXT));
  }
}
