package dev.perpwire.benchmarks;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.perpwire.Exchange;
import dev.perpwire.Venue;
import java.io.DataInputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.util.concurrent.locks.LockSupport;
import okio.ByteString;

/**
 * The least of edgeX V2 that a book needs, on loopback: the list of contracts and one WebSocket.
 * Its caller writes each frame straight to the socket, so the time of a write is known.
 */
final class StreamVenue implements AutoCloseable {
  private static final String KEY_HEADER = "Sec-WebSocket-Key: ";
  private static final String KEY_SUFFIX = "258EAFA5-E914-47DA-95CA-C5AB0DC85B11";
  private static final int PATIENCE_MILLIS = 60_000;

  private final ServerSocket listener =
      new ServerSocket(0, 8, InetAddress.getByAddress(new byte[] {127, 0, 0, 1}));
  private final int contracts;

  StreamVenue(int contracts) throws IOException {
    this.contracts = contracts;
    listener.setSoTimeout(PATIENCE_MILLIS);
  }

  static Exchange exchange(String url) {
    return Exchange.builder(Venue.EDGEX_V2).baseUrl(url).build();
  }

  /** A text frame of 126 to 65,535 bytes. */
  static byte[] frame(String text) {
    return ByteBuffer.allocate(4 + text.length())
        .put((byte) 0x81)
        .put((byte) 126)
        .putShort((short) text.length())
        .put(text.getBytes(US_ASCII))
        .array();
  }

  static void sleepUntil(long nanoTime) {
    while (nanoTime - System.nanoTime() > 0) {
      LockSupport.parkNanos(nanoTime - System.nanoTime());
    }
  }

  String url() {
    return "http://127.0.0.1:" + listener.getLocalPort();
  }

  /** Serves the client until it has a WebSocket and has subscribed to every contract. */
  Socket awaitSubscriber() throws IOException {
    while (true) {
      Socket socket = listener.accept();
      socket.setTcpNoDelay(true);
      socket.setSoTimeout(PATIENCE_MILLIS);
      DataInputStream in = new DataInputStream(socket.getInputStream());
      String request = readHead(in);
      if (request.contains(KEY_HEADER)) {
        socket.getOutputStream().write(upgrade(request).getBytes(US_ASCII));
        for (int contract = 0; contract < contracts; contract++) {
          in.skipNBytes(4 + (in.readUnsignedShort() & 0x7F)); // A short frame's mask and text.
        }
        return socket;
      }
      try (socket) {
        String body = "{\"code\":\"SUCCESS\",\"data\":" + BookScript.metadata(contracts) + "}";
        String reply = "HTTP/1.1 200 OK\r\nConnection: close\r\n\r\n" + body;
        socket.getOutputStream().write(reply.getBytes(US_ASCII));
      }
    }
  }

  @Override
  public void close() throws IOException {
    listener.close();
  }

  private static String readHead(DataInputStream in) throws IOException {
    StringBuilder head = new StringBuilder();
    while (head.indexOf("\r\n\r\n") < 0) {
      head.append((char) in.readUnsignedByte());
    }
    return head.toString();
  }

  private static String upgrade(String request) {
    int at = request.indexOf(KEY_HEADER) + KEY_HEADER.length();
    String key = request.substring(at, request.indexOf('\r', at));
    return "HTTP/1.1 101 Switching Protocols\r\nUpgrade: websocket\r\nConnection: Upgrade\r\n"
        + ("Sec-WebSocket-Accept: " + ByteString.encodeUtf8(key + KEY_SUFFIX).sha1().base64())
        + "\r\n\r\n";
  }
}
