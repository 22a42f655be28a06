package dev.perpwire.safety;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.perpwire.UnreadableReplyException;
import dev.perpwire.broker.BhexClient;
import dev.perpwire.broker.model.GetDepthRequest;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import okhttp3.Protocol;
import okhttp3.mockwebserver.MockResponse;
import okio.Buffer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A reply that never ends is given up at a limit, wherever in it the bytes hide. */
class EndlessReplyTest {
  private static final GetDepthRequest DEPTH = GetDepthRequest.builder().symbol("A").build();
  private static final String HEAD = "HTTP/1.1 200 OK\r\n";
  private static final String GZIP_WITH_A_NAME = "\037\213\010\010\0\0\0\0\0\0";

  @ParameterizedTest
  @ValueSource(
      strings = {
        HEAD + "Transfer-Encoding: chunked\r\n\r\n1;",
        HEAD + "Transfer-Encoding: chunked\r\n\r\n1\r\n{",
        HEAD + "Content-Encoding: gzip\r\n\r\n" + GZIP_WITH_A_NAME
      })
  void overHttp1(String start) throws IOException {
    try (ServerSocket server = new ServerSocket(0, 8, InetAddress.getLoopbackAddress());
        BhexClient client = StubVenue.bhex("http://127.0.0.1:" + server.getLocalPort()).build()) {
      Thread.ofPlatform().daemon().start(() -> serve(server, start));

      assertThatThrownBy(() -> client.market().getDepth(DEPTH))
          .hasMessageContaining("larger than 8 MiB");
    }
  }

  @Test
  void inGzipsHeaderOverHttp2() throws IOException {
    Buffer body = new Buffer().writeString(GZIP_WITH_A_NAME + "a".repeat(10 << 20), ISO_8859_1);
    MockResponse reply = new MockResponse().setHeader("Content-Encoding", "gzip").setBody(body);
    try (StubVenue venue = new StubVenue(Protocol.HTTP_2, request -> reply);
        BhexClient client =
            StubVenue.bhex(venue.url()).httpClient(StubVenue.trusting().build()).build()) {
      assertThatThrownBy(() -> client.market().getDepth(DEPTH))
          .isInstanceOf(UnreadableReplyException.class)
          .hasMessageContaining("larger than 8 MiB");
    }
  }

  @Test
  void repliesThatStallShareALimitWhichASmallOneDoesNotNeed() throws Exception {
    Buffer body = new Buffer().writeUtf8(" ".repeat(7 << 20));
    MockResponse stalls = new MockResponse().setBody(body).setHeader("Content-Length", 8 << 20);
    try (StubVenue venue =
            new StubVenue(request ->
                request.getPath().contains("symbol=A")
                    ? stalls
                    : StubVenue.ok("{\"time\":5,\"bids\":[],\"asks\":[]}"));
        BhexClient client = StubVenue.bhex(venue.url()).timeout(Duration.ofMinutes(1)).build()) {
      CompletableFuture<?>[] calls =
          Stream.generate(() -> client.market().getDepthAsync(DEPTH))
              .limit(5)
              .toArray(CompletableFuture<?>[]::new);

      assertThatThrownBy(CompletableFuture.anyOf(calls)::join)
          .hasMessageContaining("32 MiB together");
      assertThat(client.market().getDepth(DEPTH.toBuilder().symbol("B").build()).time())
          .isEqualTo(5);
    }
  }

  private static void serve(ServerSocket server, String start) {
    byte[] filler = "a".repeat(1 << 20).getBytes(ISO_8859_1);
    while (!server.isClosed()) {
      try (Socket socket = server.accept()) {
        OutputStream out = socket.getOutputStream();
        out.write(start.getBytes(ISO_8859_1));
        for (int mebibytes = 0; mebibytes < 96; mebibytes++) {
          out.write(filler);
        }
      } catch (IOException hungUp) {
        // As the client should.
      }
    }
  }
}
