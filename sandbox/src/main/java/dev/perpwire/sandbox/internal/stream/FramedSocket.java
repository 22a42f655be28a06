package dev.perpwire.sandbox.internal.stream;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.perpwire.sandbox.internal.http.Request;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.zip.GZIPOutputStream;
import org.java_websocket.WebSocket;
import org.java_websocket.WebSocketAdapter;
import org.java_websocket.WebSocketImpl;
import org.java_websocket.drafts.Draft;
import org.java_websocket.drafts.Draft_6455;
import org.java_websocket.exceptions.WebsocketNotConnectedException;
import org.java_websocket.framing.CloseFrame;
import org.java_websocket.framing.Framedata;
import org.java_websocket.handshake.Handshakedata;
import org.java_websocket.protocols.IProtocol;
import org.java_websocket.protocols.Protocol;

/**
 * One upgraded connection. Java-WebSocket does the handshake and the framing, but the socket stays
 * ours, so that it can fall silent or hang up at an exact point. Sending never blocks.
 */
final class FramedSocket extends WebSocketAdapter {
  /** What the socket's two threads report. */
  interface Listener {
    /** Called before the client can see that the handshake has succeeded. */
    void onOpen(FramedSocket socket);

    void onText(String text);

    void onProtocolPing();

    void onProtocolPong();

    /** Called now and then while there is nothing to write. */
    void onIdle();
  }

  private static final int MAX_CLIENT_FRAME_BYTES = 64 * 1024;
  private static final long MAX_BACKLOG_BYTES = 16 << 20;
  private static final long IDLE_MILLIS = 20;
  private static final byte[] HANG_UP = {};

  private final Socket socket;
  private final Listener listener;
  private final WebSocketImpl framing;
  private final BlockingQueue<byte[]> outgoing = new LinkedBlockingQueue<>();
  private final AtomicLong backlog = new AtomicLong();
  private volatile boolean silent;
  private volatile boolean ending;

  private FramedSocket(Socket socket, String subprotocol, Listener listener) {
    this.socket = socket;
    this.listener = listener;
    List<IProtocol> protocols = List.of(new Protocol(subprotocol), new Protocol(""));
    framing =
        new WebSocketImpl(
            this, List.<Draft>of(new Draft_6455(List.of(), protocols, MAX_CLIENT_FRAME_BYTES)));
  }

  /** Answers the handshake, and reads until the connection ends. */
  static void serve(Request handshake, InputStream in, Socket socket, Listener listener)
      throws IOException {
    FramedSocket framed =
        new FramedSocket(socket, handshake.header("Sec-WebSocket-Protocol"), listener);
    try {
      framed.open(handshake);
      byte[] buffer = new byte[8192];
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        framed.framing.decode(ByteBuffer.wrap(buffer, 0, count));
      }
    } finally {
      framed.drop();
    }
  }

  boolean isOpen() {
    return !ending && (silent || framing.isOpen());
  }

  boolean isSilent() {
    return silent;
  }

  void send(String text, boolean gzip) {
    if (backlog.get() > MAX_BACKLOG_BYTES) {
      drop();
      return;
    }
    try {
      if (gzip) {
        framing.send(compressed(text));
      } else {
        framing.send(text);
      }
    } catch (WebsocketNotConnectedException closing) {
      // The client has begun to close, and its reader will say so.
    }
  }

  void sendProtocolPing() {
    if (framing.isOpen()) {
      framing.sendPing();
    }
  }

  /** Sends what is queued, and then nothing: no pong, and no answer to a close. */
  void stall() {
    silent = true;
  }

  /** Sends what is queued, and then hangs up. */
  void cut() {
    ending = true;
    outgoing.add(HANG_UP);
  }

  /** Hangs up at once. */
  void drop() {
    cut();
    try {
      socket.close();
    } catch (IOException alreadyBroken) {
      // Either way, the connection is gone.
    }
  }

  void close(int code) {
    framing.close(code);
  }

  private void open(Request handshake) {
    StringBuilder head = new StringBuilder("GET / HTTP/1.1\r\n");
    handshake.headers().forEach((name, value) -> head.append(name + ": " + value + "\r\n"));
    framing.decode(ByteBuffer.wrap(head.append("\r\n").toString().getBytes(UTF_8)));
    if (framing.isOpen()) {
      listener.onOpen(this);
    }
    Thread writer = new Thread(this::write, Thread.currentThread().getName() + "-writer");
    writer.setDaemon(true);
    writer.start();
  }

  private void write() {
    try {
      OutputStream out = socket.getOutputStream();
      while (true) {
        // Read first: once the flag is set, the close frame is in the queue.
        boolean closing = framing.isFlushAndClose() && !silent;
        byte[] bytes = outgoing.poll(closing ? 0 : IDLE_MILLIS, TimeUnit.MILLISECONDS);
        if (bytes == null && !closing) {
          listener.onIdle();
        } else if (bytes == null || bytes.length == 0) {
          // Closing with input unread would reset the connection, and could lose the last frames.
          socket.shutdownOutput();
          return;
        } else {
          out.write(bytes);
          backlog.addAndGet(-bytes.length);
        }
      }
    } catch (IOException | InterruptedException ended) {
      drop();
    }
  }

  private static byte[] compressed(String text) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(bytes)) {
      out.write(text.getBytes(UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  @Override
  public synchronized void onWriteDemand(WebSocket unused) {
    for (ByteBuffer next = framing.outQueue.poll(); next != null; next = framing.outQueue.poll()) {
      if (!silent && next.hasRemaining()) {
        byte[] bytes = new byte[next.remaining()];
        next.get(bytes);
        backlog.addAndGet(bytes.length);
        outgoing.add(bytes);
      }
    }
  }

  @Override
  public void onWebsocketMessage(WebSocket unused, String text) {
    listener.onText(text);
  }

  @Override
  public void onWebsocketMessage(WebSocket unused, ByteBuffer bytes) {
    close(CloseFrame.REFUSE);
  }

  @Override
  public void onWebsocketPing(WebSocket connection, Framedata ping) {
    super.onWebsocketPing(connection, ping);
    listener.onProtocolPing();
  }

  @Override
  public void onWebsocketPong(WebSocket unused, Framedata pong) {
    listener.onProtocolPong();
  }

  /** A client's breach of the protocol is answered with a close frame, and needs no log. */
  @Override
  public void onWebsocketError(WebSocket unused, Exception error) {
    if (error instanceof RuntimeException) {
      StreamServer.LOG.log(System.Logger.Level.ERROR, "The sandbox failed on a socket", error);
    }
  }

  @Override
  public void onWebsocketOpen(WebSocket unused, Handshakedata handshake) {}

  @Override
  public void onWebsocketCloseInitiated(WebSocket unused, int code, String reason) {}

  @Override
  public void onWebsocketClosing(WebSocket unused, int code, String reason, boolean remote) {}

  @Override
  public void onWebsocketClose(WebSocket unused, int code, String reason, boolean remote) {}

  @Override
  public InetSocketAddress getLocalSocketAddress(WebSocket unused) {
    return (InetSocketAddress) socket.getLocalSocketAddress();
  }

  @Override
  public InetSocketAddress getRemoteSocketAddress(WebSocket unused) {
    return (InetSocketAddress) socket.getRemoteSocketAddress();
  }
}
