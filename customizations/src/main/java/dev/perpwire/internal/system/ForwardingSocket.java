package dev.perpwire.internal.system;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.net.SocketAddress;
import java.net.SocketException;
import java.nio.channels.SocketChannel;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A socket with its streams wrapped. It forwards what OkHttp and the JDK's TLS ask of a socket. */
@SuppressWarnings("UnsynchronizedOverridesSynchronized") // The delegate does the locking.
final class ForwardingSocket extends Socket {
  private final Socket delegate;
  private final UnaryOperator<InputStream> wrapInput;
  private final UnaryOperator<OutputStream> wrapOutput;

  ForwardingSocket(
      Socket delegate,
      UnaryOperator<InputStream> wrapInput,
      UnaryOperator<OutputStream> wrapOutput) {
    this.wrapOutput = wrapOutput;
    this.delegate = delegate;
    this.wrapInput = wrapInput;
  }

  @Override
  public InputStream getInputStream() throws IOException {
    return wrapInput.apply(delegate.getInputStream());
  }

  @Override
  public void connect(SocketAddress endpoint, int timeout) throws IOException {
    delegate.connect(endpoint, timeout);
  }

  @Override
  public OutputStream getOutputStream() throws IOException {
    return wrapOutput.apply(delegate.getOutputStream());
  }

  @Override
  public @Nullable SocketChannel getChannel() {
    return delegate.getChannel();
  }

  @Override
  public void setSoTimeout(int timeout) throws SocketException {
    delegate.setSoTimeout(timeout);
  }

  @Override
  public int getSoTimeout() throws SocketException {
    return delegate.getSoTimeout();
  }

  @Override
  public int getSoLinger() throws SocketException {
    return delegate.getSoLinger();
  }

  @Override
  public InetAddress getInetAddress() {
    return delegate.getInetAddress();
  }

  @Override
  public int getPort() {
    return delegate.getPort();
  }

  @Override
  public InetAddress getLocalAddress() {
    return delegate.getLocalAddress();
  }

  @Override
  public int getLocalPort() {
    return delegate.getLocalPort();
  }

  @Override
  public boolean isBound() {
    return delegate.isBound();
  }

  @Override
  public boolean isConnected() {
    return delegate.isConnected();
  }

  @Override
  public boolean isClosed() {
    return delegate.isClosed();
  }

  @Override
  public boolean isInputShutdown() {
    return delegate.isInputShutdown();
  }

  @Override
  public boolean isOutputShutdown() {
    return delegate.isOutputShutdown();
  }

  @Override
  public void shutdownInput() throws IOException {
    delegate.shutdownInput();
  }

  @Override
  public void shutdownOutput() throws IOException {
    delegate.shutdownOutput();
  }

  @Override
  public void close() throws IOException {
    delegate.close();
  }
}
