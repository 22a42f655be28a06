package dev.perpwire.stream;

import static dev.perpwire.stream.Frames.brokerBook;
import static dev.perpwire.stream.Frames.change;
import static dev.perpwire.stream.Frames.snapshot;
import static dev.perpwire.stream.Frames.subscribe;
import static dev.perpwire.stream.Frames.subscribed;
import static dev.perpwire.stream.Frames.unsubscribe;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.perpwire.Feed;
import dev.perpwire.FeedState;
import dev.perpwire.OrderBook;
import dev.perpwire.stream.ScriptedPlatform.Socket;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A book is right, or says that it is not. */
class OrderBookFeedTest {
  private static final String CHANNEL = "depth.1.15";
  private static final String UNREADABLE = "STALE UnreadableReplyException";

  private final ScriptedStreams venue = ScriptedStreams.edgex();
  private final Heard<OrderBook> heard = Heard.books();
  private final Feed<OrderBook> feed = venue.feeds.orderBook("1", 15, heard);

  @AfterEach
  void close() {
    venue.close();
  }

  @Test
  void isLiveOnlyOnceItHasASnapshot() {
    Socket socket = venue.accept();
    socket.push(subscribed(CHANNEL), change("1", 8, 10, "100:9 /"));
    assertThat(feed.state()).isEqualTo(FeedState.CONNECTING);
    assertThat(feed.latest()).isEmpty();

    socket.push(snapshot("1", 10, "99:1 100:1 98:0 / 102:1 101:1"));

    assertThat(heard.take()).containsExactly("LIVE", "100:1 99:1 / 101:1 102:1");
    assertThat(feed.latest()).map(Heard::show).contains("100:1 99:1 / 101:1 102:1");
  }

  @Test
  void aLevelThatIsPushedBeyondTheDepthIsForgotten() {
    Socket socket =
        live(
            "/ "
                + IntStream.rangeClosed(101, 115)
                    .mapToObj(price -> price + ":1")
                    .collect(joining(" ")));

    socket.push(change("1", 10, 11, "/ 100:1"), change("1", 11, 12, "/ 100:0"));

    assertThat(feed.latest().orElseThrow().asks()).hasSize(14);
  }

  @Test
  void aChangeSetsAddsAndRemovesLevelsAndLeavesEarlierBooksAlone() {
    Socket socket = live("100:1 99:1 / 101:1 103:1");
    OrderBook before = feed.latest().orElseThrow();

    socket.push(change("1", 10, 14, "100:2 99:0 97:0 / 102:0.000000000000000000001"));

    assertThat(heard.take()).containsExactly("100:2 / 101:1 102:0.000000000000000000001 103:1");
    assertThat(Heard.show(before)).isEqualTo("100:1 99:1 / 101:1 103:1");
    assertThatThrownBy(() -> before.bids().remove(0))
        .isInstanceOf(UnsupportedOperationException.class);
  }

  @Test
  void zeroAndPricesAreComparedAsNumbers() {
    live("100:1 99:1 /").push(change("1", 10, 11, "100.0000000000000:0.00000000 99.00:3 /"));

    assertThat(heard.take()).containsExactly("99.00:3 /");
  }

  @Test
  void pricesOfAnyLengthKeepTheirOrder() {
    live("0.0000000000002:1 0.0000000000003:1 / 30000000000000000000:1 10000000000000000000:1")
        .push(
            change("1", 10, 11, "0.00000000000025:2 0.00000000000030:0 / 20000000000000000000:2"));

    assertThat(heard.take())
        .containsExactly(
            "0.00000000000025:2 0.0000000000002:1 / 10000000000000000000:1"
                + " 20000000000000000000:2 30000000000000000000:1");
  }

  @Test
  void aSnapshotAfterADropReplacesTheBook() {
    live("100:1 99:1 /").drop();
    assertThat(heard.take()).containsExactly("STALE ConnectionException");
    assertThat(feed.latest()).isEmpty();

    venue.accept().push(snapshot("1", 3, "98:2 /"));

    assertThat(heard.take()).containsExactly("LIVE", "98:2 /");
  }

  @ParameterizedTest
  @CsvSource({
    "a gap,              11, 12, 100:2 /",
    "an old change,       6,  8, 100:2 /",
    "a crossed book,     10, 12, 102:1 /",
    "a locked book,      10, 12, / 100:1",
    "a negative size,    10, 12, 99:-1 /",
    "a price of zero,    10, 12, 0:1 /",
    "a size in letters,  10, 12, 99:abc /"
  })
  void aFaultMakesThatBookStaleAndNoOther(String fault, long start, long end, String levels) {
    Heard<OrderBook> other = Heard.books();
    venue.feeds.orderBook("2", 15, other);
    Socket socket = live("100:1 / 101:1");
    socket.push(snapshot("2", 50, "7:1 /"));

    socket.push(change("1", start, end, levels), change("1", 12, 13, "90:1 /"));

    assertThat(heard.take()).as(fault).containsExactly(UNREADABLE);
    assertThat(feed.latest()).isEmpty();
    assertThat(socket.takeRequests()).containsExactly(unsubscribe(CHANNEL), subscribe(CHANNEL));
    socket.push(snapshot("1", 20, "95:1 /"), change("2", 50, 51, "7:2 /"));
    assertThat(heard.take()).containsExactly("LIVE", "95:1 /");
    assertThat(other.take()).containsExactly("LIVE", "7:1 /", "7:2 /");
  }

  @Test
  void aCutMessageIsChargedToItsChannelOrElseToAll() {
    Feed<OrderBook> other = venue.feeds.orderBook("2", 15, book -> {});
    Socket socket = live("100:1 /");
    socket.push(snapshot("2", 50, "7:1 /"));
    String whole = change("1", 10, 11, "100:2 /");

    socket.push(whole.substring(0, whole.length() - 1));
    assertThat(heard.take()).containsExactly(UNREADABLE);
    assertThat(other.state()).isEqualTo(FeedState.LIVE);

    socket.push(whole.substring(0, 20));
    assertThat(other.state()).isEqualTo(FeedState.STALE);
    assertThat(socket.cancelled).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"\"asks\":[],", "\"startVersion\":\"8\",\"endVersion\":\"10\""})
  void aSnapshotThatLacksAPartIsNoBook(String part) {
    String partial = snapshot("1", 10, "100:1 /").replace(part, "").replace(",}", "}");

    venue.accept().push(partial);

    assertThat(heard.take()).containsExactly("CONNECTING UnreadableReplyException");
  }

  @Test
  void aRepeatedChangeAndAnUnknownMessageAreIgnored() {
    String once = change("1", 10, 12, "100:2 /");

    live("100:1 /").push(once, once, "{\"type\":\"news\"}", change("1", 12, 13, "100:3 /"));

    assertThat(heard.take()).containsExactly("100:2 /", "100:3 /");
  }

  @Test
  void onV1AChangeMayStartOneLater() {
    try (ScriptedStreams v1 = ScriptedStreams.edgexV1()) {
      v1.feeds.orderBook("1", 15, heard);

      v1.accept()
          .push(snapshot("1", 10, "5:1 /"), change("1", 11, 12, "5:2 /"), change("1", 14, 15, "/"));

      assertThat(heard.take()).containsExactly("LIVE", "5:1 /", "5:2 /", UNREADABLE);
    }
  }

  @Test
  void changesThatOnlyAddCannotFillTheHeap() {
    String levels = IntStream.rangeClosed(1, 5_001).mapToObj(i -> i + ":1").collect(joining(" "));

    live("/").push(change("1", 10, 11, levels + " /"));

    assertThat(heard.take()).containsExactly(UNREADABLE);
  }

  @Test
  void eachFeedOfOneBookHasItsOwnDepth() {
    Socket socket = live("100:1 99:1 / 101:1 102:1");
    Heard<OrderBook> top = Heard.books();

    venue.feeds.orderBook("1", 1, top);
    venue.platform.settle();
    socket.push(change("1", 10, 11, "100:0 /"));

    assertThat(top.take()).containsExactly("LIVE", "100:1 / 101:1", "99:1 / 101:1");
    assertThat(socket.takeRequests()).isEmpty();
  }

  @Test
  void aSlowListenerSkipsToTheNewestBookAndNeverGetsAStaleOne() {
    Socket socket = live("100:1 /");

    venue.platform.withListenersBlocked(() ->
        IntStream.range(10, 110)
            .forEach(v -> socket.push(change("1", v, v + 1, "100:" + v + " /"))));
    assertThat(heard.take()).containsExactly("100:109 /");

    venue.platform.withListenersBlocked(
        () -> socket.push(change("1", 110, 111, "100:5 /"), change("1", 200, 201, "/")));
    assertThat(heard.take()).containsExactly(UNREADABLE);
  }

  @Test
  void theBrokersUseWholeBooksAndRefuseOneThatIsOlder() {
    try (ScriptedStreams broker = ScriptedStreams.broker()) {
      broker.feeds.orderBook("A", 200, heard);
      Socket socket = broker.accept();
      assertThat(socket.takeRequests())
          .containsExactly(
              "{\"symbol\":\"A\",\"topic\":\"depth\",\"event\":\"sub\",\"params\":{\"binary\":false}}");

      socket.push(
          brokerBook("A", 5, "100:1 99:1 /"),
          brokerBook("A", 9, "98:2 / 99:1"),
          brokerBook("A", 7, "97:1 /"),
          brokerBook("A", 10, "96:1 96.0:2 /"),
          brokerBook("A", 11, "96:1 /"));

      assertThat(heard.take())
          .containsExactly(
              "LIVE", "100:1 99:1 /", "98:2 / 99:1", UNREADABLE, UNREADABLE, "LIVE", "96:1 /");
    }
  }

  /** Starts the book at version 10. */
  private Socket live(String book) {
    Socket socket = venue.accept();
    socket.push(snapshot("1", 10, book));
    socket.takeSent();
    assertThat(heard.take()).startsWith("LIVE");
    return socket;
  }
}
