package dev.perpwire.safety;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.perpwire.InvalidOrderException;
import dev.perpwire.OrderRequest;
import dev.perpwire.Side;
import dev.perpwire.UnreadableReplyException;
import dev.perpwire.broker.BhexClient;
import dev.perpwire.edgex.EdgexV2Client;
import dev.perpwire.edgex.model.GetOrdersRequest;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import okhttp3.mockwebserver.MockResponse;
import okhttp3.mockwebserver.RecordedRequest;
import okio.Buffer;
import okio.BufferedSink;
import okio.GzipSink;
import okio.Okio;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** In a heap of 64 MB, a reply past a limit is refused by name and one inside them all is read. */
class ReplyLimitsTest {
  private static final int MAX_BYTES = 8 << 20;
  private static final int MAX_STRING = 128 << 10;

  /** One such character makes Java keep a whole string at two bytes a character. */
  private static final String WIDE = "€";

  private record Case(String name, Supplier<String> orders, String verdict) {}

  private static final List<Case> CASES =
      List.of(
          new Case("size", () -> " ".repeat(MAX_BYTES), "larger than 8 MiB"),
          new Case(
              "depth",
              () -> order("\"x\":" + "[".repeat(50_000) + "]".repeat(50_000)),
              "Nesting limit 32"),
          new Case(
              "values",
              () -> order("\"x\":[" + many(200_000, i -> "0") + "]"),
              "more than 200000 values"),
          new Case("objects", () -> many(50_001, i -> "{\"id\":1}"), "more than 200000 values"),
          new Case(
              "string",
              () -> order("\"x\":\"" + "a".repeat(MAX_STRING + 1) + "\""),
              "more than 128 KiB"),
          new Case(
              "digits", () -> order("\"price\":\"" + "9".repeat(257) + "\""), "256 characters"),
          new Case("id", () -> "{\"id\":\"" + "7".repeat(257) + "\"}", "an id of at most 256"),
          new Case("exponent", () -> order("\"price\":\"1e999999999\""), "exponent of 256"),
          new Case(
              "bare number",
              () -> order("\"price\":" + "9".repeat(MAX_BYTES - 100)),
              "malformed JSON"),
          new Case(
              "most objects",
              () -> many(49_990, i -> "{\"id\":\"" + text(155) + "\"}"),
              "read 49990"),
          new Case(
              "heaviest objects",
              () -> many(39_990, i -> order("\"x\":\"" + text(190) + "\"")),
              "read 39990"),
          new Case(
              "most members",
              () -> order(many(199_980, i -> "\"" + WIDE + i + "\":\"" + text(26) + "\"")),
              "read 1"),
          new Case(
              "longest strings",
              () -> many(63, i -> order("\"x\":\"" + text(MAX_STRING) + "\"")),
              "read 63"),
          new Case(
              "largest member",
              () -> order("\"x\":[" + many(63, i -> "\"" + text(MAX_STRING) + "\"") + "]"),
              "read 1"));

  @Test
  void everyReplyGetsItsVerdictInASmallHeap(@TempDir Path folder) throws Exception {
    Iterator<Case> cases = CASES.iterator();
    AtomicReference<MockResponse> current = new AtomicReference<>();
    AtomicReference<String> asked = new AtomicReference<>();
    Function<RecordedRequest, MockResponse> replies =
        request -> {
          // A retry asks for the same id again.
          if (!request.getPath().equals(asked.getAndSet(request.getPath()))) {
            current.set(
                gzipped("{\"code\":\"SUCCESS\",\"data\":[" + cases.next().orders().get() + "]}"));
          }
          return current.get();
        };
    try (StubVenue venue = new StubVenue(replies)) {
      List<String> lines =
          ChildJvm.run(folder, "-Xmx64m", Reader.class, venue.url()).lines().toList();

      assertThat(CASES)
          .allSatisfy(each ->
              assertThat(lines)
                  .filteredOn(line -> line.startsWith(each.name() + ": "))
                  .singleElement()
                  .asString()
                  .contains(each.verdict()));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"1e999999999", "1e-999999999", "1e257"})
  void aDecimalPastTheLimitsIsNotSent(BigDecimal price) throws IOException {
    try (StubVenue venue = new StubVenue(request -> StubVenue.ok(StubVenue.ORDER));
        BhexClient client = StubVenue.bhex(venue.url()).build()) {
      assertThatThrownBy(() -> client.orders().place(StubVenue.order().price(price).build()))
          .isInstanceOf(InvalidOrderException.class);
      assertThatThrownBy(() -> OrderRequest.limit("BTC-SWAP", Side.BUY, BigDecimal.ONE, price))
          .isInstanceOf(InvalidOrderException.class);
      assertThat(venue.requests).isEmpty();
    }
  }

  /** Asks for each case in turn, and prints what came of it. */
  static final class Reader {
    public static void main(String[] arguments) {
      try (EdgexV2Client client =
          StubVenue.edgex(arguments[0]).timeout(Duration.ofMinutes(1)).build()) {
        for (Case each : CASES) {
          var request =
              GetOrdersRequest.builder().orderIds(List.of("" + CASES.indexOf(each))).build();
          try {
            System.out.println(each.name() + ": read " + client.orders().get(request).size());
          } catch (UnreadableReplyException e) {
            System.out.println(each.name() + ": " + e.getMessage());
          }
        }
      }
    }
  }

  private static String order(String members) {
    return "{\"id\":1," + members + "}";
  }

  private static String many(int count, IntFunction<String> item) {
    return IntStream.range(0, count).mapToObj(item).collect(joining(","));
  }

  private static String text(int bytes) {
    return WIDE + "a".repeat(bytes - WIDE.getBytes(UTF_8).length);
  }

  private static MockResponse gzipped(String body) {
    Buffer packed = new Buffer();
    try (BufferedSink sink = Okio.buffer(new GzipSink(packed))) {
      sink.writeUtf8(body);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new MockResponse().setHeader("Content-Encoding", "gzip").setBody(packed);
  }
}
