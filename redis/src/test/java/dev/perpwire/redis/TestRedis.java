package dev.perpwire.redis;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import redis.embedded.core.ExecutableProvider;

/** A real Redis server on a free port of loopback. It saves nothing unless told to. */
final class TestRedis implements AutoCloseable {
  private static final String EXECUTABLE = unpack();

  final int port = freePort();
  private final List<String> command = new ArrayList<>();
  private @Nullable Process process;

  TestRedis(String... options) {
    command.addAll(List.of(EXECUTABLE, "--bind", "127.0.0.1", "--port", "" + port, "--save", ""));
    command.addAll(List.of(options));
    start();
  }

  String url() {
    return "redis://127.0.0.1:" + port;
  }

  /** Returns once it takes connections. */
  void start() {
    try {
      Process server = new ProcessBuilder(command).redirectErrorStream(true).start();
      process = server;
      Runtime.getRuntime().addShutdownHook(new Thread(server::destroyForcibly));
      BufferedReader log =
          new BufferedReader(new InputStreamReader(server.getInputStream(), UTF_8));
      StringBuilder said = new StringBuilder();
      if (log.lines().peek(said::append).noneMatch(line -> line.contains("Ready to accept"))) {
        throw new IllegalStateException("Redis did not start: " + said);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** As {@code kill -9} does. */
  void kill() {
    if (process != null) {
      process.destroyForcibly().onExit().join();
    }
  }

  @Override
  public void close() {
    kill();
  }

  private static String unpack() {
    try {
      return ExecutableProvider.newJarResourceProvider().get().getPath();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static int freePort() {
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
