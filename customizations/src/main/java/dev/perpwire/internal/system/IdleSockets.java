package dev.perpwire.internal.system;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.nio.ByteBuffer;
import java.nio.channels.SocketChannel;
import javax.net.SocketFactory;

/**
 * Tells whether the peer has closed an idle socket, which OkHttp checks only after ten idle
 * seconds. Only a socket with a channel can be asked without waiting, so this also makes those.
 */
final class IdleSockets extends SocketFactory {
  /** Any byte counts as closed, too: between two exchanges it can only be a farewell. */
  static boolean isClosedByPeer(Socket idle) {
    SocketChannel channel = idle.getChannel();
    try {
      return channel == null ? readsWithinAMillisecond(idle) : readsAtOnce(channel);
    } catch (IOException reset) {
      return true;
    }
  }

  private static boolean readsAtOnce(SocketChannel channel) throws IOException {
    channel.configureBlocking(false);
    try {
      return channel.read(ByteBuffer.allocate(1)) != 0;
    } finally {
      channel.configureBlocking(true);
    }
  }

  /** For a SOCKS proxy, or a lent client's own sockets. */
  private static boolean readsWithinAMillisecond(Socket socket) throws IOException {
    int timeout = socket.getSoTimeout();
    socket.setSoTimeout(1);
    try {
      socket.getInputStream().read();
      return true;
    } catch (SocketTimeoutException silent) {
      return false;
    } finally {
      socket.setSoTimeout(timeout);
    }
  }

  @Override
  public Socket createSocket() throws IOException {
    return SocketChannel.open().socket();
  }

  // OkHttp connects its sockets itself, and never calls these.

  @Override
  public Socket createSocket(String host, int port) throws IOException {
    return getDefault().createSocket(host, port);
  }

  @Override
  public Socket createSocket(InetAddress host, int port) throws IOException {
    return getDefault().createSocket(host, port);
  }

  @Override
  public Socket createSocket(String host, int port, InetAddress from, int fromPort)
      throws IOException {
    return getDefault().createSocket(host, port, from, fromPort);
  }

  @Override
  public Socket createSocket(InetAddress host, int port, InetAddress from, int fromPort)
      throws IOException {
    return getDefault().createSocket(host, port, from, fromPort);
  }
}
