package dev.perpwire.benchmarks;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.perpwire.Credentials;
import dev.perpwire.Exchange;
import dev.perpwire.RateBudget;
import dev.perpwire.Venue;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.time.Duration;
import java.util.Random;
import java.util.StringJoiner;

/**
 * The least of ACE that {@link Exchange} needs, on loopback. It checks nothing and keeps nothing,
 * so that the time measured is the client's.
 */
final class MinimalVenue implements AutoCloseable {
  static final String KEY = "k".repeat(64);

  private static final long FIRST_ID = 1L << 60;
  private static final String INFO =
      """
      {"contracts": [{"symbol": "%s", "inverse": false, "contractMultiplier": "0.001",
        "filters": [{"filterType": "PRICE_FILTER", "tickSize": "0.1"},
          {"filterType": "LOT_SIZE", "minQty": "1", "stepSize": "1"},
          {"filterType": "MIN_NOTIONAL", "minNotional": "1"}]}]}
      """
          .formatted(Payloads.SYMBOL);

  private final ServerSocket listener;
  private final long delayMillis;
  private final int historySize;
  private volatile String lastRequest = "";

  /** Holds each reply back for {@code delay}, and lists so many finished orders. */
  MinimalVenue(Duration delay, int historySize) {
    this.delayMillis = delay.toMillis();
    this.historySize = historySize;
    try {
      listener = new ServerSocket(0, 256, InetAddress.getByAddress(new byte[] {127, 0, 0, 1}));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    inBackground(this::accept);
  }

  /** A client with every safeguard on, and a budget that is counted but never runs out. */
  static Exchange exchange(String url) {
    Duration minute = Duration.ofMinutes(1);
    return Exchange.builder(Venue.ACE)
        .baseUrl(url)
        .credentials(Credentials.hmac(KEY, "s".repeat(64)))
        .rateBudget(
            RateBudget.ofVenue()
                .withRequests(1_000_000_000, minute)
                .withOrders(1_000_000_000, minute))
        .build();
  }

  String url() {
    return "http://127.0.0.1:" + listener.getLocalPort();
  }

  /** Every byte of it, as no request has a body. */
  String lastRequest() {
    return lastRequest;
  }

  /** A query parameter's value, or "" if the request has none of that name. */
  static String parameter(String request, String name) {
    int at = Math.max(request.indexOf('&' + name + '='), request.indexOf('?' + name + '='));
    // Every request that is read here ends in a signature, so an ampersand follows.
    return at < 0 ? "" : request.substring(at + name.length() + 2, request.indexOf('&', at + 1));
  }

  @Override
  public void close() throws IOException {
    listener.close();
  }

  private void accept() {
    try {
      while (true) {
        Socket socket = listener.accept();
        inBackground(() -> serve(socket));
      }
    } catch (IOException closed) {
      // The only way out.
    }
  }

  private void serve(Socket socket) {
    try (socket) {
      socket.setTcpNoDelay(true);
      InputStream in = socket.getInputStream();
      byte[] buffer = new byte[4096];
      String request = "";
      for (int count = in.read(buffer); count > 0; count = in.read(buffer)) {
        request = request.concat(new String(buffer, 0, count, US_ASCII));
        if (request.endsWith("\r\n\r\n")) {
          lastRequest = request;
          socket.getOutputStream().write(reply(request));
          request = "";
        }
      }
    } catch (IOException | InterruptedException hungUp) {
      // A client that still wants an answer fails for itself.
    }
  }

  private byte[] reply(String request) throws InterruptedException {
    if (delayMillis > 0) {
      Thread.sleep(delayMillis);
    }
    String body = answer(request);
    String head = "HTTP/1.1 200 OK\r\nContent-Type: application/json\r\nContent-Length: ";
    return (head + body.length() + "\r\n\r\n" + body).getBytes(US_ASCII);
  }

  private String answer(String request) {
    if (request.startsWith("POST /openapi/contract/v2/order")) {
      String clientId = parameter(request, "clientOrderId");
      return Payloads.newOrder(
          FIRST_ID + clientId.hashCode(),
          clientId,
          parameter(request, "side"),
          parameter(request, "price"),
          parameter(request, "quantity"));
    } else if (request.contains("/historyOrders")) {
      return parameter(request, "orderType").equals("LIMIT") ? history(request) : "[]";
    } else if (request.contains("/getTradeSetting")) {
      return "{\"positionMode\":0}";
    } else if (request.contains("/time")) {
      return "{\"serverTime\":" + System.currentTimeMillis() + "}";
    } else if (request.contains("/brokerInfo")) {
      return INFO;
    }
    throw new IllegalArgumentException("Unexpected request: " + request);
  }

  private String history(String request) {
    String cursor = parameter(request, "orderId");
    long above = cursor.isEmpty() ? FIRST_ID + historySize : Long.parseLong(cursor);
    long lowest = Math.max(FIRST_ID, above - Integer.parseInt(parameter(request, "limit")));
    Random random = new Random(above);
    StringJoiner page = new StringJoiner(",", "[", "]");
    for (long id = above - 1; id >= lowest; id--) {
      page.add(Payloads.finishedOrder(id, random));
    }
    return page.toString();
  }

  private static void inBackground(Runnable task) {
    Thread thread = new Thread(task, "minimal-venue");
    thread.setDaemon(true);
    thread.start();
  }
}
