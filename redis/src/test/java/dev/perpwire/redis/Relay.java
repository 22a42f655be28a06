package dev.perpwire.redis;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.UnaryOperator;
import javax.net.ServerSocketFactory;

/** The network between one process and Redis, which a test can stall or cut. */
final class Relay implements AutoCloseable {
  private final ServerSocket door;
  private final List<Socket> sockets = new CopyOnWriteArrayList<>();
  private volatile CompletableFuture<?> flowing = CompletableFuture.completedFuture(null);
  private volatile boolean isCut;
  private volatile TestRedis redis;
  private volatile UnaryOperator<String> rewriting = UnaryOperator.identity();

  Relay(TestRedis redis) {
    this(redis, ServerSocketFactory.getDefault());
  }

  Relay(TestRedis redis, ServerSocketFactory factory) {
    this.redis = redis;
    try {
      door = factory.createServerSocket(0, 50, InetAddress.getLoopbackAddress());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    untilClosed(this::accept);
  }

  int port() {
    return door.getLocalPort();
  }

  String url() {
    return "redis://127.0.0.1:" + port();
  }

  /** Holds all bytes back, and leaves the sockets open. */
  void stall() {
    flowing = new CompletableFuture<>();
  }

  /** Closes every socket, and each new one at once. */
  void cut() {
    isCut = true;
    sockets.forEach(Relay::close);
  }

  /** Open sockets stay where they are. */
  void leadTo(TestRedis next) {
    redis = next;
  }

  void rewrite(UnaryOperator<String> change) {
    rewriting = change;
  }

  void mend() {
    isCut = false;
    flowing.complete(null);
  }

  private void accept() throws IOException {
    while (true) {
      Socket client = door.accept();
      sockets.add(client);
      if (isCut) {
        client.close();
        continue;
      }
      Socket server = new Socket(InetAddress.getLoopbackAddress(), redis.port);
      sockets.add(server);
      untilClosed(() -> copy(client, server));
      untilClosed(() -> copy(server, client));
    }
  }

  private void copy(Socket from, Socket to) throws IOException {
    try (from;
        to) {
      to.setTcpNoDelay(true);
      byte[] bytes = new byte[16_384];
      for (int count; (count = from.getInputStream().read(bytes)) >= 0; ) {
        flowing.join();
        String text = rewriting.apply(new String(bytes, 0, count, ISO_8859_1));
        to.getOutputStream().write(text.getBytes(ISO_8859_1));
      }
    }
  }

  private interface Work {
    void run() throws IOException;
  }

  private static void untilClosed(Work work) {
    Thread thread =
        new Thread(() -> {
          try {
            work.run();
          } catch (IOException closed) {
            // That is how every socket here ends.
          }
        });
    thread.setDaemon(true);
    thread.start();
  }

  private static void close(Closeable socket) {
    try {
      socket.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() {
    close(door);
    cut();
    flowing.complete(null);
  }
}
