package dev.perpwire.redis;

import static java.util.concurrent.TimeUnit.SECONDS;

import io.lettuce.core.ClientOptions;
import io.lettuce.core.MaintNotificationsConfig;
import io.lettuce.core.RedisClient;
import io.lettuce.core.SocketOptions;
import io.lettuce.core.TimeoutOptions;
import io.lettuce.core.resource.ClientResources;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a connection to Redis open. Lettuce's own reconnection is off: it would repeat payments
 * that have long been decided without it, and log every attempt.
 */
final class RedisLink implements AutoCloseable {
  /** Its methods must not block. */
  interface Listener {
    void connected(Connection connection);

    void disconnected(String reason);
  }

  private static final Duration RETRY = Duration.ofMillis(250);

  private final RedisAddress address;
  private final Timing timing;
  private final Threads threads;
  private final ClientResources resources =
      ClientResources.builder().ioThreadPoolSize(2).computationThreadPoolSize(2).build();
  private final RedisClient client;
  private final CompletableFuture<Void> closed = new CompletableFuture<>();
  private final CompletableFuture<Void> stopped = new CompletableFuture<>();
  private final Thread keeper = Threads.daemon(this::keepConnected);
  private final List<Listener> listeners = new ArrayList<>();
  private @Nullable Connection current;
  private String lastFailure = "";

  RedisLink(RedisAddress address, Timing timing, Threads threads) {
    this.address = address;
    this.timing = timing;
    this.threads = threads;
    address.uri().setTimeout(timing.connection());
    client = RedisClient.create(resources, address.uri());
    client.setOptions(
        ClientOptions.builder()
            .autoReconnect(false)
            .maintNotificationsConfig(MaintNotificationsConfig.disabled())
            .socketOptions(SocketOptions.builder().connectTimeout(timing.connection()).build())
            .timeoutOptions(TimeoutOptions.enabled(timing.connection()))
            .build());
  }

  /** Makes the first attempt on this thread, and all later ones in the background. */
  void open() {
    RuntimeException failure = connect();
    if (failure != null && Failures.isMisconfiguration(failure)) {
      throw new IllegalStateException(
          "Cannot use Redis at %s: %s. Check the user, password, database and trust store"
              .formatted(address, Failures.describe(failure)));
    }
    keeper.start();
  }

  RedisAddress address() {
    return address;
  }

  synchronized @Nullable Connection current() {
    return current;
  }

  /** The listener hears at once how things stand. */
  synchronized void add(Listener listener) {
    listeners.add(listener);
    if (current == null) {
      listener.disconnected(lastFailure);
    } else {
      listener.connected(current);
    }
  }

  private void keepConnected() {
    do {
      Connection connection = current();
      if (connection == null) {
        connect();
      } else if (connection.lost().isDone()) {
        drop(connection.lost().join());
        connection.close();
      } else {
        connection.keepAlive();
        Threads.await(connection.lost(), timing.heartbeat());
      }
    } while (!Threads.await(closed, current() == null ? RETRY : Duration.ZERO));
    stopped.complete(null);
  }

  private @Nullable RuntimeException connect() {
    try {
      adopt(Connection.open(client, threads));
      return null;
    } catch (RuntimeException failure) {
      drop(Failures.describe(failure));
      return failure;
    }
  }

  private synchronized void adopt(Connection connection) {
    current = connection;
    listeners.forEach(listener -> listener.connected(connection));
  }

  private synchronized void drop(String reason) {
    current = null;
    lastFailure = reason;
    listeners.forEach(listener -> listener.disconnected(reason));
  }

  @Override
  public void close() {
    closed.complete(null);
    if (keeper.isAlive()) {
      keeper.interrupt();
      Threads.await(stopped, timing.connection()); // Lettuce warns if both close a socket.
    }
    long limit = timing.connection().toSeconds();
    Threads.await(client.shutdownAsync(0, limit, SECONDS), timing.connection());
    resources.shutdown(0, limit, SECONDS).awaitUninterruptibly(limit, SECONDS);
  }
}
