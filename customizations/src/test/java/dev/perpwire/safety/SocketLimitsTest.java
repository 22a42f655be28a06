package dev.perpwire.safety;

import static dev.perpwire.safety.RawSocketVenue.BINARY;
import static dev.perpwire.safety.RawSocketVenue.FIRST_FRAGMENT;
import static dev.perpwire.safety.RawSocketVenue.NEXT_FRAGMENT;
import static dev.perpwire.safety.RawSocketVenue.TEXT;
import static dev.perpwire.safety.RawSocketVenue.frame;
import static dev.perpwire.safety.RawSocketVenue.head;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.perpwire.FeedListener;
import dev.perpwire.FeedState;
import dev.perpwire.PerpwireException;
import dev.perpwire.broker.BhexClient;
import dev.perpwire.broker.model.DepthPush;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.zip.GZIPOutputStream;
import okhttp3.Protocol;
import okhttp3.Response;
import okhttp3.WebSocket;
import okhttp3.WebSocketListener;
import okhttp3.mockwebserver.MockResponse;
import okhttp3.mockwebserver.SocketPolicy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A message past a limit costs its socket, and not the heap. */
class SocketLimitsTest {

  @Test
  void eachLimitHoldsInASmallHeap(@TempDir Path folder) throws Exception {
    assertThat(ChildJvm.run(folder, "-Xmx64m", SmallHeap.class).lines())
        .contains(
            "endless frame: A message is past a limit: it is larger than 4 MiB",
            "endless fragments: A message is past a limit: it is larger than 4 MiB",
            "gzip: A message is past a limit: it is larger than 4 MiB",
            "nesting: A message is past a limit: it is nested more than 32 deep",
            "nesting in data: A message is past a limit: it is nested more than 32 deep",
            "values: A message is past a limit: it holds more than 200000 values",
            "pings: A message is past a limit: it comes with more than 100 pings a second",
            "two large ones, then gzip: 1 level");
  }

  @Test
  void deflateIsNeitherOfferedNorAccepted() throws Exception {
    try (RawSocketVenue venue =
            new RawSocketVenue("Sec-WebSocket-Extensions: permessage-deflate\r\n", out -> {});
        BhexClient client = StubVenue.bhex(venue.url()).build()) {
      assertThat(firstNews(client)).contains("an extension that was not offered");
      assertThat(venue.handshake.join()).noneMatch(line -> line.contains("deflate"));
      assertThat(venue.released).succeedsWithin(Duration.ofSeconds(30));
    }
  }

  @Test
  void theLimitHoldsUnderTlsOnALentClient() throws Exception {
    WebSocketListener server =
        new WebSocketListener() {
          @Override
          public void onOpen(WebSocket socket, Response response) {
            socket.send(" ".repeat(6 << 20));
          }
        };
    try (StubVenue venue =
            new StubVenue(
                Protocol.HTTP_2, request -> new MockResponse().withWebSocketUpgrade(server));
        BhexClient client =
            StubVenue.bhex(venue.url()).httpClient(StubVenue.trusting().build()).build()) {
      assertThat(firstNews(client)).endsWith("larger than 4 MiB");
    }
  }

  @Test
  void aHandshakeThatIsNeverAnsweredTimesOut() throws Exception {
    try (StubVenue venue =
            new StubVenue(request -> new MockResponse().setSocketPolicy(SocketPolicy.NO_RESPONSE));
        BhexClient client = StubVenue.bhex(venue.url()).timeout(Duration.ofMillis(200)).build()) {
      assertThat(firstNews(client)).containsAnyOf("timeout", "timed out");
    }
  }

  /** The first book or failure of a feed. */
  private static String firstNews(BhexClient client) throws Exception {
    CompletableFuture<String> news = new CompletableFuture<>();
    client
        .streams()
        .depth(
            "A",
            new FeedListener<DepthPush>() {
              @Override
              public void onValue(DepthPush push) {
                news.complete(push.data().get(0).bids().size() + " level");
              }

              @Override
              public void onState(FeedState state, Optional<PerpwireException> cause) {
                cause.ifPresent(why -> news.complete(why.getMessage()));
              }
            });
    return news.get(30, SECONDS);
  }

  /** Plays both ends, so the server has to be frugal too. */
  static final class SmallHeap {
    private static final byte[] SPACES = " ".repeat(1 << 20).getBytes(UTF_8);

    public static void main(String[] arguments) throws Exception {
      report(
          "endless frame",
          out -> {
            head(out, TEXT, 1L << 40);
            while (true) {
              out.write(SPACES);
            }
          });
      report(
          "endless fragments",
          out -> {
            for (int kind = FIRST_FRAGMENT; ; kind = NEXT_FRAGMENT) {
              frame(out, kind, SPACES);
            }
          });
      report(
          "pings",
          out -> {
            byte[] ping = {(byte) 0x89, 1, 'a'};
            while (true) {
              for (int count = 0; count < 1000; count++) {
                out.write(ping);
              }
              frame(out, TEXT, "{}".getBytes(UTF_8));
            }
          });
      report("gzip", out -> frame(out, BINARY, gzip(SPACES, 80)));
      report("nesting", out -> frame(out, TEXT, "[".repeat(100_000).getBytes(UTF_8)));
      report("nesting in data", out -> frame(out, TEXT, book("[\"5\",\"1\"," + "[".repeat(40))));
      report("values", out -> frame(out, TEXT, book("[1,1],".repeat(300_000))));
      report(
          "two large ones, then gzip",
          out -> {
            for (int count = 0; count < 2; count++) {
              frame(out, TEXT, ("{" + " ".repeat(3 << 20) + "}").getBytes(UTF_8));
            }
            frame(out, BINARY, gzip(book(""), 1));
          });
    }

    private static void report(String name, RawSocketVenue.Script script) throws Exception {
      try (RawSocketVenue venue = new RawSocketVenue("", script);
          BhexClient client = StubVenue.bhex(venue.url()).build()) {
        String news = firstNews(client);
        if (news.contains("limit")) {
          venue.released.get(30, SECONDS);
        }
        System.out.println(name + ": " + news);
      }
    }

    private static byte[] book(String firstLevels) {
      return "{\"symbol\":\"A\",\"topic\":\"depth\",\"data\":[{\"b\":[%s[\"5\",\"1\"]],\"a\":[]}]}"
          .formatted(firstLevels)
          .getBytes(UTF_8);
    }

    private static byte[] gzip(byte[] piece, int times) throws IOException {
      ByteArrayOutputStream packed = new ByteArrayOutputStream();
      try (GZIPOutputStream out = new GZIPOutputStream(packed)) {
        for (int count = 0; count < times; count++) {
          out.write(piece);
        }
      }
      return packed.toByteArray();
    }
  }
}
