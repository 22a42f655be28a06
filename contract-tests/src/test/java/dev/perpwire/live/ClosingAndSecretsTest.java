package dev.perpwire.live;

import static org.assertj.core.api.Assertions.assertThat;

import dev.perpwire.Feed;
import dev.perpwire.LiveAccount;
import dev.perpwire.Order;
import dev.perpwire.OrderBook;
import dev.perpwire.Side;
import dev.perpwire.Venue;
import dev.perpwire.sandbox.ReceivedRequest;
import java.io.IOException;
import java.net.InetAddress;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Stream;
import mockwebserver3.MockResponse;
import mockwebserver3.MockWebServer;
import okhttp3.OkHttpClient;
import okhttp3.Request;
import okhttp3.Response;
import okhttp3.WebSocket;
import okhttp3.WebSocketListener;
import okio.Buffer;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** On real sockets: what is left behind at the venue, and what a lent client is shown. */
class ClosingAndSecretsTest {
  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void theListenKeyIsDeletedWhenCloseReturns(boolean accountFirst) {
    try (SharedAccount desk = new SharedAccount(Venue.ACE)) {
      LiveAccount account = desk.open(new Recorder());

      if (accountFirst) {
        account.close();
      }
      desk.exchange.close();

      assertThat(desk.sandbox.requests())
          .extracting(ReceivedRequest::operationId)
          .containsOnlyOnce("createListenKey", "deleteListenKey");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"feed", "client", "venue"})
  void aSocketEndsWithACloseFrameWhoeverEndsIt(String closer) throws Exception {
    CompletableFuture<WebSocket> opened = new CompletableFuture<>();
    CompletableFuture<Integer> closeCode = new CompletableFuture<>();
    WebSocketListener venue =
        new WebSocketListener() {
          @Override
          public void onMessage(WebSocket socket, String text) {
            opened.complete(socket);
          }

          @Override
          public void onClosing(WebSocket socket, int code, String reason) {
            closeCode.complete(code);
            socket.close(code, null);
          }
        };
    try (MockWebServer server = new MockWebServer()) {
      server.enqueue(new MockResponse.Builder().webSocketUpgrade(venue).build());
      server.start(InetAddress.getLoopbackAddress(), 0);
      try (SharedAccount desk =
          new SharedAccount(Venue.ACE, it -> it.streamUrl("ws://127.0.0.1:" + server.getPort()))) {
        Feed<OrderBook> book = desk.exchange.streams().orderBook(desk.symbol, 5);
        WebSocket socket = opened.join();

        switch (closer) {
          case "feed" -> book.close();
          case "client" -> desk.exchange.close();
          default -> socket.close(1001, null);
        }

        assertThat(closeCode).succeedsWithin(SharedAccount.PATIENCE).isEqualTo(1000);
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void anApplicationInterceptorSeesNoKeyOrSignature(Venue venue) {
    Queue<String> seen = new ConcurrentLinkedQueue<>();
    Queue<String> encodings = new ConcurrentLinkedQueue<>();
    List<String> secrets = new ArrayList<>();
    OkHttpClient logging =
        new OkHttpClient.Builder()
            .addInterceptor(chain -> {
              log(chain.call().request(), seen);
              Response response =
                  chain.proceed(
                      chain
                          .request()
                          .newBuilder()
                          .header("X-Desk", "7")
                          .header("Accept-Encoding", "br")
                          .build());
              for (Response each = response; each != null; each = each.networkResponse()) {
                log(each.request(), seen);
              }
              seen.add(response.code() == 101 ? "" : response.peekBody(1 << 20).string());
              return response;
            })
            .addNetworkInterceptor(chain -> {
              encodings.addAll(chain.request().headers("Accept-Encoding"));
              return chain.proceed(chain.request());
            })
            .build();
    try (SharedAccount desk = new SharedAccount(venue, it -> it.httpClient(logging))) {
      desk.exchange.streams().orderBook(desk.symbol, 5).awaitLive(SharedAccount.PATIENCE);
      desk.open(new Recorder());
      Order order = desk.exchange.orders().place(desk.resting(Side.BUY, 1).build());
      assertThat(desk.exchange.orders().open(desk.symbol).toList())
          .extracting(Order::id)
          .containsExactly(order.id());
      desk.exchange.close();

      secrets.addAll(
          desk.sandbox.environment().entrySet().stream()
              .filter(it -> !it.getKey().contains("ACCOUNT_ID") && !it.getKey().contains("URL"))
              .map(Map.Entry::getValue)
              .toList());
      for (ReceivedRequest request : desk.sandbox.requests()) {

        Stream.of("signature", "l2Signature", "listenKey")
            .flatMap(name -> request.parameter(name).stream())
            .forEach(secrets::add);
      }
    }

    assertThat(encodings).as("Only what OkHttp unpacks can be searched").containsOnly("gzip");
    assertThat(secrets).hasSizeGreaterThan(1).noneMatch(seen.toString()::contains);
    assertThat(seen.toString())
        .contains("x-desk")
        .doesNotContainPattern("(?i)signature\"?[:=] ?+(?!\"hidden-secret)");
  }

  private static void log(Request request, Queue<String> to) throws IOException {
    Buffer body = new Buffer();
    if (request.body() != null) {
      request.body().writeTo(body);
    }
    to.add(request + "\n" + request.headers().toMultimap() + "\n" + body.readUtf8() + "\n");
  }
}
