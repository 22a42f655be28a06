package dev.perpwire.sandbox.internal.http;

import static java.nio.charset.StandardCharsets.UTF_8;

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
import java.util.function.Consumer;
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
import org.jspecify.annotations.Nullable;

/**
 * One upgraded connection. Java-WebSocket does the handshake and the framing, but the socket stays
 * ours, so that it can fall silent or hang up at an exact point. Sending never blocks.
 */
final class FramedSocket extends WebSocketAdapter implements StreamSocket {
  private static final System.Logger LOG = System.getLogger("dev.perpwire.sandbox.Sandbox");
  private static final int MAX_CLIENT_FRAME_BYTES = 64 * 1024;
  private static final long MAX_BACKLOG_BYTES = 16 << 20;
  private static final long CLOSE_CHECK_MILLIS = 20;
  private static final byte[] HANG_UP = {};

  private final Socket socket;

  private final WebSocketImpl framing;
  private final BlockingQueue<byte[]> outgoing = new LinkedBlockingQueue<>();
  private final AtomicLong backlog = new AtomicLong();
  private volatile boolean silent;
  private volatile boolean ending;
  private @Nullable Listener listener;

  private FramedSocket(Socket socket, String subprotocol) {
    this.socket = socket;

    List<IProtocol> protocols = List.of(new Protocol(subprotocol), new Protocol(""));
    framing =
        new WebSocketImpl(
            this, List.<Draft>of(new Draft_6455(List.of(), protocols, MAX_CLIENT_FRAME_BYTES)));
  }

  /** Answers the handshake, and reads until the connection ends. */
  static void serve(Request handshake, InputStream in, Socket socket, Reply.Upgrade upgrade)
      throws IOException {
    FramedSocket framed = new FramedSocket(socket, handshake.header("Sec-WebSocket-Protocol"));
    try {
      framed.open(handshake, upgrade);
      byte[] buffer = new byte[8192];
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        framed.framing.decode(ByteBuffer.wrap(buffer, 0, count));
      }
    } finally {
      framed.drop();
      framed.tell(Listener::onHangUp);
    }
  }

  @Override
  public boolean isOpen() {
    return !ending && (silent || framing.isOpen());
  }

  @Override
  public boolean isSilent() {
    return silent;
  }

  @Override
  public void send(String text, boolean gzip) {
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

  @Override
  public void sendProtocolPing() {
    if (framing.isOpen()) {
      framing.sendPing();
    }
  }

  @Override
  public void stall() {
    silent = true;
  }

  @Override
  public void cut() {
    ending = true;
    outgoing.add(HANG_UP);
  }

  @Override
  public void drop() {
    cut();
    try {
      socket.close();
    } catch (IOException alreadyBroken) {
      // Either way, the connection is gone.
    }
  }

  @Override
  public void close(int code) {
    framing.close(code);
  }

  private void tell(Consumer<Listener> news) {
    if (listener != null) {
      news.accept(listener);
    }
  }

  /** The conversation begins before the client can see that the handshake has succeeded. */
  private void open(Request handshake, Reply.Upgrade upgrade) {
    StringBuilder head = new StringBuilder("GET / HTTP/1.1\r\n");
    handshake.headers().forEach((name, value) -> head.append(name + ": " + value + "\r\n"));
    framing.decode(ByteBuffer.wrap(head.append("\r\n").toString().getBytes(UTF_8)));
    if (framing.isOpen()) {
      listener = upgrade.open(this);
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
        byte[] bytes = outgoing.poll(closing ? 0 : CLOSE_CHECK_MILLIS, TimeUnit.MILLISECONDS);
        if (bytes == null && !closing) {
          continue;
        }
        if (bytes == null || bytes.length == 0) {
          // Closing with input unread would reset the connection, and could lose the last frames.
          socket.shutdownOutput();
          return;
        }
        out.write(bytes);
        backlog.addAndGet(-bytes.length);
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
    tell(heard -> heard.onText(text));
  }

  @Override
  public void onWebsocketMessage(WebSocket unused, ByteBuffer bytes) {
    close(CloseFrame.REFUSE);
  }

  @Override
  public void onWebsocketPing(WebSocket connection, Framedata ping) {
    super.onWebsocketPing(connection, ping);
    tell(Listener::onProtocolPing);
  }

  @Override
  public void onWebsocketPong(WebSocket unused, Framedata pong) {
    tell(Listener::onProtocolPong);
  }

  /** A client's breach of the protocol is answered with a close frame, and needs no log. */
  @Override
  public void onWebsocketError(WebSocket unused, Exception error) {
    if (error instanceof RuntimeException) {
      LOG.log(System.Logger.Level.ERROR, "The sandbox failed on a socket", error);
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
