package dev.perpwire.internal.system;

import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import okhttp3.ConnectionPool;
import okhttp3.HttpUrl;
import okhttp3.OkHttpClient;
import org.jspecify.annotations.Nullable;

/** The client's own pool of connections, which is replaced whole once it cannot be trusted. */
final class Connections {
  private static final int MAX_IDLE = 256;

  private final Function<HttpUrl, OkHttpClient> setUp;
  private volatile @Nullable OkHttpClient current;
  private volatile boolean closed;

  Connections(Function<HttpUrl, OkHttpClient> setUp) {
    this.setUp = setUp;
  }

  /** All requests of a client go to one host, so the first decides whether TLS is set up. */
  synchronized OkHttpClient client(HttpUrl url) {
    if (current == null) {
      current = withNewPool(setUp.apply(url));
    }
    return current;
  }

  /**
   * What silenced or broke one connection has probably done so to all. Evicting would not do: it
   * spares an HTTP/2 connection on which other calls are still waiting.
   */
  synchronized void distrust(OkHttpClient used) {
    if (used.equals(current)) {
      current = withNewPool(used);
    }
  }

  /** Follows each exchange, as the connection that it used may be idle only now. */
  void release(OkHttpClient used) {
    if (closed || !used.equals(current)) {
      used.connectionPool().evictAll();
    }
  }

  void close() {
    closed = true;
    Optional.ofNullable(current).ifPresent(this::release);
  }

  private static OkHttpClient withNewPool(OkHttpClient client) {
    return client
        .newBuilder()
        .connectionPool(new ConnectionPool(MAX_IDLE, 1, TimeUnit.MINUTES))
        .build();
  }
}
