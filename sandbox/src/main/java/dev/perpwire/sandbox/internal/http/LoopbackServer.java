package dev.perpwire.sandbox.internal.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ProtocolException;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/**
 * A keep-alive HTTP/1.1 server with a thread per connection. It owns its sockets, so it can drop a
 * connection or cut a reply short at an exact point, and notice a client hanging up.
 */
public final class LoopbackServer implements AutoCloseable {
  private static final int BACKLOG = 512;

  private final ServerSocket listener;
  private final Function<Request, Reply> handler;
  private final Set<Socket> connections = ConcurrentHashMap.newKeySet();
  private final CompletableFuture<Boolean> stoppedAccepting = new CompletableFuture<>();

  private LoopbackServer(ServerSocket listener, Function<Request, Reply> handler) {
    this.listener = listener;
    this.handler = handler;
  }

  public static LoopbackServer start(int port, Function<Request, Reply> handler) {
    try {
      InetAddress loopback = InetAddress.getByAddress(new byte[] {127, 0, 0, 1});
      LoopbackServer server =
          new LoopbackServer(new ServerSocket(port, BACKLOG, loopback), handler);
      server.spawn(server::accept);
      return server;
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot listen on 127.0.0.1:" + port, e);
    }
  }

  public int port() {
    return listener.getLocalPort();
  }

  @Override
  public void close() {
    try {
      listener.close();
      // The port stays open until the thread that is blocked on it has woken.
      stoppedAccepting.join();
      for (Socket connection : connections) {
        connection.close();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void spawn(Runnable work) {
    Thread thread = new Thread(work, "perpwire-sandbox-" + port());
    thread.setDaemon(true);
    thread.start();
  }

  private void accept() {
    try {
      while (true) {
        Socket socket = listener.accept();
        connections.add(socket);
        spawn(() -> serve(socket));
      }
    } catch (IOException e) {
      if (!listener.isClosed()) {
        throw new UncheckedIOException(e);
      }
    } finally {
      stoppedAccepting.complete(true);
    }
  }

  private void serve(Socket socket) {
    try (socket) {
      socket.setTcpNoDelay(true);
      RequestReader reader = new RequestReader(socket.getInputStream());
      boolean reusable = true;
      while (reusable && !listener.isClosed()) {
        reusable = exchange(reader, socket);
      }
    } catch (IOException hungUp) {
      // The client left or the server closed, which is how every connection ends.
    } finally {
      connections.remove(socket);
    }
  }

  /** Returns whether the connection can carry another request. */
  private boolean exchange(RequestReader reader, Socket socket) throws IOException {
    Request request;
    try {
      request = reader.next();
    } catch (ProtocolException e) {
      write(
          Reply.page(400, String.valueOf(e.getMessage())).withHeader("Connection", "close"),
          socket);
      // Closing with input unread would reset the connection and could lose the reply.
      socket.shutdownOutput();
      awaitHangUp(socket);
      return false;
    }
    Reply reply = handler.apply(request);
    Reply.Upgrade upgrade = reply.upgrade();
    if (upgrade != null) {
      FramedSocket.serve(request, reader.rest(), socket, upgrade);
      return false;
    }
    switch (reply.delivery()) {
      case WHOLE, CUT_OFF -> write(reply, socket);
      case STALLED -> awaitHangUp(socket);
      case DROPPED -> {}
    }
    return reply.delivery() == Reply.Delivery.WHOLE
        && !request.header("Connection").equalsIgnoreCase("close");
  }

  private static void awaitHangUp(Socket socket) throws IOException {
    socket.getInputStream().transferTo(OutputStream.nullOutputStream());
  }

  private static void write(Reply reply, Socket socket) throws IOException {
    byte[] body = reply.body().getBytes(UTF_8);
    StringBuilder head = new StringBuilder("HTTP/1.1 " + reply.status() + " \r\n");
    reply
        .headers()
        .forEach((name, value) -> head.append(name).append(": ").append(value).append("\r\n"));
    head.append("Content-Length: ").append(body.length).append("\r\n\r\n");
    ByteArrayOutputStream bytes = new ByteArrayOutputStream(head.length() + body.length);
    bytes.writeBytes(head.toString().getBytes(UTF_8));
    bytes.write(
        body, 0, reply.delivery() == Reply.Delivery.CUT_OFF ? body.length / 2 : body.length);
    bytes.writeTo(socket.getOutputStream());
  }
}
