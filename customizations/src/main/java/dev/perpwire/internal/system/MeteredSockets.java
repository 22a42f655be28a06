package dev.perpwire.internal.system;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.Socket;
import javax.net.SocketFactory;

/**
 * Makes the socket under one WebSocket, and breaks it once too much has been read since the last
 * whole message. OkHttp would buffer a message of any size. Only the socket's thread reads.
 */
final class MeteredSockets extends SocketFactory {
  private final SocketFactory delegate;
  private final long limit;
  private volatile boolean exceeded;
  private long count;

  MeteredSockets(SocketFactory delegate, long limit) {
    this.delegate = delegate;
    this.limit = limit;
  }

  /** A message has ended. */
  void reset() {
    count = 0;
  }

  boolean isExceeded() {
    return exceeded;
  }

  @Override
  public Socket createSocket() throws IOException {
    Socket socket = delegate.createSocket();
    socket.setTcpNoDelay(true); // A subscription often follows another at once.
    return new ForwardingSocket(socket, MeteredInput::new);
  }

  @Override
  public Socket createSocket(String host, int port) {
    throw unused();
  }

  @Override
  public Socket createSocket(String host, int port, InetAddress localHost, int localPort) {
    throw unused();
  }

  @Override
  public Socket createSocket(InetAddress host, int port) {
    throw unused();
  }

  @Override
  public Socket createSocket(InetAddress host, int port, InetAddress localHost, int localPort) {
    throw unused();
  }

  private static UnsupportedOperationException unused() {
    return new UnsupportedOperationException("OkHttp connects a socket itself");
  }

  private final class MeteredInput extends FilterInputStream {
    MeteredInput(InputStream in) {
      super(in);
    }

    @Override
    public int read() throws IOException {
      int next = in.read();
      meter(1);
      return next;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
      int read = in.read(bytes, offset, length);
      meter(read);
      return read;
    }

    private void meter(int read) throws IOException {
      count += read;
      if (count > limit) {
        exceeded = true;
        throw new IOException("A message is too large");
      }
    }
  }
}
