package dev.perpwire.internal.http;

import java.util.concurrent.TimeUnit;
import okhttp3.ConnectionPool;
import okhttp3.OkHttpClient;

/** The client's own pool of connections, which is replaced whole once it cannot be trusted. */
final class Connections {
  private static final int MAX_IDLE = 256;

  private volatile OkHttpClient current;
  private volatile boolean closed;

  Connections(OkHttpClient client) {
    current = withNewPool(client);
  }

  OkHttpClient client() {
    return current;
  }

  /**
   * What silenced one connection has probably silenced all. Evicting would not do: it spares an
   * HTTP/2 connection on which other calls are still waiting.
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
    release(current);
  }

  private static OkHttpClient withNewPool(OkHttpClient client) {
    return client
        .newBuilder()
        .connectionPool(new ConnectionPool(MAX_IDLE, 1, TimeUnit.MINUTES))
        .build();
  }
}
