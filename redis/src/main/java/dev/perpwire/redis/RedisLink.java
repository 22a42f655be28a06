package dev.perpwire.redis;

import static java.util.concurrent.TimeUnit.SECONDS;

import dev.perpwire.internal.call.Futures;
import dev.perpwire.internal.platform.Tasks;
import io.lettuce.core.ClientOptions;
import io.lettuce.core.MaintNotificationsConfig;
import io.lettuce.core.RedisClient;
import io.lettuce.core.SocketOptions;
import io.lettuce.core.SslOptions;
import io.lettuce.core.TimeoutOptions;
import io.lettuce.core.resource.ClientResources;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.FutureTask;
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
  private final Tasks tasks;
  private final FutureTask<?> keeper = new FutureTask<>(this::keepConnected, true);
  private volatile boolean keeperStarted;
  private final ClientResources resources =
      ClientResources.builder().ioThreadPoolSize(2).computationThreadPoolSize(2).build();
  private final RedisClient client;
  private final CertificateRequests certificateRequests = new CertificateRequests();
  private final CompletableFuture<Void> closed = new CompletableFuture<>();
  private final CompletableFuture<Void> stopped = new CompletableFuture<>();

  private final List<Listener> listeners = new ArrayList<>();
  private @Nullable Connection current;
  private String lastFailure = "";

  RedisLink(RedisAddress address, Timing timing, Tasks tasks) {
    this.address = address;
    this.timing = timing;
    this.tasks = tasks;
    address.uri().setTimeout(timing.connection());
    client = RedisClient.create(resources, address.uri());
    client.setOptions(options());
  }

  private ClientOptions options() {
    ClientOptions.Builder options =
        ClientOptions.builder()
            .autoReconnect(false)
            .socketOptions(SocketOptions.builder().connectTimeout(timing.connection()).build())
            .sslOptions(
                SslOptions.builder().sslContext(tls -> tls.keyManager(certificateRequests)).build())
            .timeoutOptions(TimeoutOptions.enabled(timing.connection()));
    try {
      options.maintNotificationsConfig(MaintNotificationsConfig.disabled());
    } catch (LinkageError olderLettuce) {
      // Lettuce 6, which Spring Boot 3 pins, has no such notifications to turn off.
    }
    return options.build();
  }

  /** Makes the first attempt on this thread, and all later ones in the background. */
  void open() {
    RuntimeException failure = connect();
    if (failure != null && certificateRequests.wasAsked() && Failures.isHangUp(failure)) {
      throw new IllegalStateException(
          "Cannot use Redis at %s: it demands a client certificate (tls-auth-clients), and Perpwire presents none"
              .formatted(address));
    }
    if (failure != null && Failures.isMisconfiguration(failure)) {
      throw new IllegalStateException(
          "Cannot use Redis at %s: %s. Check the user, password, database and TLS settings"
              .formatted(address, Failures.describe(failure)));
    }
    tasks.execute(keeper);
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
    keeperStarted = true;
    do {
      Connection connection = current();
      if (connection == null) {
        connect();
      } else if (connection.lost().isDone()) {
        drop(Futures.resultOf(connection.lost()));
        connection.close();
      } else {
        connection.keepAlive();
        await(connection.lost(), timing.heartbeat());
      }
    } while (!await(closed, current() == null ? RETRY : Duration.ZERO));
    stopped.complete(null);
  }

  private boolean await(CompletableFuture<?> work, Duration limit) {
    return tasks.scheduler().awaitUnlessInterrupted(work, limit);
  }

  private @Nullable RuntimeException connect() {
    try {
      adopt(Connection.open(client, timing.refusals(), tasks));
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
    keeper.cancel(/* mayInterruptIfRunning= */ true);
    if (keeperStarted) {
      await(stopped, timing.connection()); // Lettuce warns if both close a socket.
    }
    long limit = timing.connection().toSeconds();
    await(client.shutdownAsync(0, limit, SECONDS), timing.connection());
    resources.shutdown(0, limit, SECONDS).awaitUninterruptibly(limit, SECONDS);
  }
}
