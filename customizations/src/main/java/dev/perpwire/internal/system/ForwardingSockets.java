package dev.perpwire.internal.system;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.util.function.UnaryOperator;
import javax.net.SocketFactory;

/** Makes sockets whose streams are wrapped. OkHttp does not use it for a SOCKS proxy. */
final class ForwardingSockets extends SocketFactory {
  private final SocketFactory delegate;
  private final UnaryOperator<InputStream> wrapInput;
  private final UnaryOperator<OutputStream> wrapOutput;

  ForwardingSockets(
      SocketFactory delegate,
      UnaryOperator<InputStream> wrapInput,
      UnaryOperator<OutputStream> wrapOutput) {
    this.delegate = delegate;
    this.wrapInput = wrapInput;
    this.wrapOutput = wrapOutput;
  }

  @Override
  public Socket createSocket() throws IOException {
    Socket socket = delegate.createSocket();
    socket.setTcpNoDelay(true); // A subscription often follows another at once.
    return new ForwardingSocket(socket, wrapInput, wrapOutput);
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
}
