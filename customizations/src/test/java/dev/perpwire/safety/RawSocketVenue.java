package dev.perpwire.safety;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import okio.ByteString;

/** A loopback server for one WebSocket, which can write what no library would. */
final class RawSocketVenue implements AutoCloseable {
  static final int TEXT = 0x81;
  static final int BINARY = 0x82;
  static final int FIRST_FRAGMENT = 0x01;
  static final int NEXT_FRAGMENT = 0x00;

  /** What the server does after the upgrade. */
  interface Script {
    void play(DataOutputStream out) throws IOException;
  }

  /** The lines of the handshake. */
  final CompletableFuture<List<String>> handshake = new CompletableFuture<>();

  /** Completes when the client has let go of the socket. */
  final CompletableFuture<Boolean> released = new CompletableFuture<>();

  private final ServerSocket server =
      new ServerSocket(0, 8, InetAddress.getByAddress(new byte[] {127, 0, 0, 1}));

  RawSocketVenue(String moreHeaders, Script script) throws IOException {
    Thread thread = new Thread(() -> serve(moreHeaders, script), "raw-venue");
    thread.setDaemon(true);
    thread.start();
  }

  static void head(DataOutputStream out, int firstByte, long length) throws IOException {
    out.write(firstByte);
    out.write(127);
    out.writeLong(length);
  }

  static void frame(DataOutputStream out, int firstByte, byte[] payload) throws IOException {
    head(out, firstByte, payload.length);
    out.write(payload);
  }

  String url() {
    return "http://127.0.0.1:" + server.getLocalPort();
  }

  @Override
  public void close() throws IOException {
    server.close();
  }

  private void serve(String moreHeaders, Script script) {
    try (Socket socket = server.accept()) {
      BufferedReader in = new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8));
      List<String> lines = in.lines().takeWhile(line -> !line.isEmpty()).toList();
      handshake.complete(lines);
      DataOutputStream out = new DataOutputStream(socket.getOutputStream());
      out.writeBytes(
          "HTTP/1.1 101 Switching Protocols\r\nUpgrade: websocket\r\nConnection: Upgrade\r\n"
              + ("Sec-WebSocket-Accept: " + accept(lines) + "\r\n" + moreHeaders + "\r\n"));
      script.play(out);
      socket.getInputStream().transferTo(OutputStream.nullOutputStream());
      released.complete(true);
    } catch (IOException reset) {
      released.complete(true);
    }
  }

  private static String accept(List<String> lines) {
    String name = "Sec-WebSocket-Key: ";
    String key = lines.stream().filter(line -> line.startsWith(name)).findFirst().orElseThrow();
    return ByteString.encodeUtf8(
            key.substring(name.length()) + "258EAFA5-E914-47DA-95CA-C5AB0DC85B11")
        .sha1()
        .base64();
  }
}
