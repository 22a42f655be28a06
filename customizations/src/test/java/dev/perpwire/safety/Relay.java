package dev.perpwire.safety;

import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;

/** A stretch of network in front of a loopback server, which can end or silence its connections. */
final class Relay implements AutoCloseable {
  private final ServerSocket listener = new ServerSocket(0, 500, InetAddress.getLoopbackAddress());
  private final List<Socket> clients = new CopyOnWriteArrayList<>();
  private final Set<Socket> silenced = ConcurrentHashMap.newKeySet();
  private final URI target;

  Relay(String targetUrl) throws IOException {
    target = URI.create(targetUrl);
    inBackground(() -> {
      while (!listener.isClosed()) {
        Socket client = listener.accept();
        Socket server = new Socket(target.getHost(), target.getPort());
        clients.add(client);
        inBackground(() -> copy(client, server, client));
        inBackground(() -> copy(server, client, client));
      }
    });
  }

  String url() {
    return target.getScheme() + "://127.0.0.1:" + listener.getLocalPort();
  }

  int connections() {
    return clients.size();
  }

  /** As a gateway does with idle connections. On loopback, the client's kernel knows at once. */
  void closeAll() throws IOException {
    for (Socket client : clients) {
      if (!client.isClosed() && !client.isOutputShutdown()) {
        client.shutdownOutput();
      }
    }
    silenceAll();
  }

  /** As after a change of route: old connections lose every byte, and new ones work. */
  void silenceAll() {
    silenced.addAll(clients);
  }

  @Override
  public void close() throws IOException {
    listener.close();
    for (Socket client : clients) {
      client.close();
    }
  }

  private void copy(Socket from, Socket to, Socket client) throws IOException {
    try (from;
        to) {
      to.setTcpNoDelay(true);
      InputStream in = from.getInputStream();
      byte[] bytes = new byte[8192];
      for (int count = in.read(bytes); count > 0; count = in.read(bytes)) {
        if (!silenced.contains(client)) {
          to.getOutputStream().write(bytes, 0, count);
        }
      }
    }
  }

  interface SocketWork {
    void run() throws IOException;
  }

  static void inBackground(SocketWork work) {
    Thread thread =
        new Thread(() -> {
          try {
            work.run();
          } catch (IOException closed) {
            // The test has ended it.
          }
        });
    thread.setDaemon(true);
    thread.start();
  }
}
