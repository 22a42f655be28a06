package dev.perpwire.redis;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The PATH's Redis server on a free port of loopback. It saves nothing unless told to. */
public final class TestRedis implements AutoCloseable {
  private static final String EXECUTABLE = "redis-server";

  final int port = freePort();
  private final List<String> command = new ArrayList<>();
  private @Nullable Process process;

  public TestRedis(String... options) {
    command.addAll(List.of(EXECUTABLE, "--bind", "127.0.0.1", "--port", "" + port, "--save", ""));
    command.addAll(List.of(options));
    start();
  }

  /** Says so if these tests cannot run. Under the profile ci they run anyway, and fail. */
  public static boolean leavesOut(String tests) {
    boolean isInstalled =
        Stream.of(System.getenv("PATH").split(File.pathSeparator))
            .anyMatch(folder -> Files.isExecutable(Path.of(folder, EXECUTABLE)));
    if (isInstalled || Boolean.getBoolean("perpwire.redis.required")) {
      return false;
    }
    System.err.println("LEFT OUT: " + tests + ", because redis-server is not on the PATH.");
    return true;
  }

  public String url() {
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

  /** The reply as it is sent, on a connection of its own. */
  String ask(String inlineCommand) {
    try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
      socket.getOutputStream().write((inlineCommand + "\r\nQUIT\r\n").getBytes(UTF_8));
      String replies = new String(socket.getInputStream().readAllBytes(), UTF_8);
      return replies.substring(0, replies.lastIndexOf("\r\n+OK"));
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

  static int freePort() {
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
