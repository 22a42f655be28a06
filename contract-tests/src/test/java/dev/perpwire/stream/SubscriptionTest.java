package dev.perpwire.stream;

import static dev.perpwire.stream.Frames.brokerBook;
import static dev.perpwire.stream.Frames.brokerError;
import static dev.perpwire.stream.Frames.change;
import static dev.perpwire.stream.Frames.edgexError;
import static dev.perpwire.stream.Frames.snapshot;
import static dev.perpwire.stream.Frames.subscribe;
import static dev.perpwire.stream.Frames.unsubscribe;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonParser;
import dev.perpwire.Feed;
import dev.perpwire.FeedState;
import dev.perpwire.InvalidRequestException;
import dev.perpwire.OrderBook;
import dev.perpwire.Ticker;
import dev.perpwire.Trade;
import dev.perpwire.UnknownSymbolException;
import dev.perpwire.broker.AceClient;
import dev.perpwire.broker.model.KlineInterval;
import dev.perpwire.edgex.EdgexV2Client;
import dev.perpwire.edgex.model.DepthLevel;
import dev.perpwire.edgex.model.EdgexDepthPush;
import dev.perpwire.stream.ScriptedPlatform.Socket;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Many feeds on one socket. */
class SubscriptionTest {
  private final ScriptedStreams edgex = ScriptedStreams.edgex();
  private final ScriptedStreams broker = ScriptedStreams.broker();
  private final Heard<OrderBook> heard = Heard.books();

  @AfterEach
  void close() {
    edgex.close();
    broker.close();
  }

  @Test
  void aSubscriptionEndsWithItsLastFeedAndTheSocketWithItsLastSubscription() {
    Feed<OrderBook> first = edgex.feeds.orderBook("1", 15, heard);
    Feed<OrderBook> second = edgex.feeds.orderBook("1", 5, book -> {});
    Feed<Trade> trades = edgex.feeds.trades("1", trade -> {});
    Socket socket = edgex.accept();
    assertThat(socket.takeRequests())
        .containsExactly(subscribe("depth.1.15"), subscribe("trades.1"));
    socket.push(snapshot("1", 10, "5:1 /"));

    first.close();
    socket.push(change("1", 10, 11, "5:2 /"));
    assertThat(socket.takeRequests()).isEmpty();
    assertThat(heard.take()).containsExactly("LIVE", "5:1 /", "CLOSED");
    assertThat(second.latest()).map(Heard::show).contains("5:2 /");

    second.close();
    assertThat(socket.takeRequests()).containsExactly(unsubscribe("depth.1.15"));

    trades.close();
    edgex.platform.advance(Duration.ofMinutes(5));
    assertThat(socket.cancelled).isTrue();
    assertThat(edgex.platform.sockets).hasSize(1);
  }

  @Test
  void aRefusalThatQuotesItsRequestFailsThatFeedAlone() {
    Feed<OrderBook> good = edgex.feeds.orderBook("1", 15, book -> {});
    Feed<OrderBook> bad = edgex.feeds.orderBook("2", 15, heard);
    Socket socket = edgex.accept();

    socket.push(
        edgexError("GATEWAY_INVALID_CHANNEL", unsubscribe("depth.1.15")),
        edgexError("GATEWAY_INVALID_CHANNEL", subscribe("depth.2.15")),
        snapshot("1", 10, "5:1 /"));

    assertThat(heard.take()).containsExactly("CLOSED InvalidRequestException");
    assertThatThrownBy(() -> bad.awaitLive(Duration.ZERO))
        .isInstanceOfSatisfying(
            InvalidRequestException.class,
            failure -> assertThat(failure.code()).contains("GATEWAY_INVALID_CHANNEL"));
    assertThat(good.state()).isEqualTo(FeedState.LIVE);
  }

  @Test
  void aRefusalThatNamesNothingFailsTheFeedThatIsLeftUnanswered() {
    Feed<OrderBook> before = broker.feeds.orderBook("A", 15, book -> {});
    broker.feeds.orderBook("B", 15, heard);
    Feed<OrderBook> after = broker.feeds.orderBook("C", 15, book -> {});

    broker.accept().push(brokerError("-100010"), brokerBook("C", 1, "/"), brokerBook("A", 1, "/"));

    assertThat(heard.take()).containsExactly("CLOSED UnknownSymbolException");
    assertThat(List.of(before.state(), after.state())).containsOnly(FeedState.LIVE);
  }

  @Test
  void theRefusalOfAFeedThatHasClosedIsNotBlamedOnAnother() {
    Feed<OrderBook> gone = broker.feeds.orderBook("A", 15, book -> {});
    broker.feeds.orderBook("B", 15, heard);
    Socket socket = broker.accept();

    gone.close();
    socket.push(brokerError("-100010"), brokerBook("B", 1, "5:1 /"));

    assertThat(heard.take()).containsExactly("LIVE", "5:1 /");
  }

  @Test
  void refusalsThatCannotBeToldApartAreRepeatedOneAtATime() {
    Feed<OrderBook> a = broker.feeds.orderBook("A", 15, book -> {});
    Feed<OrderBook> b = broker.feeds.orderBook("B", 15, book -> {});
    Socket socket = broker.accept();
    socket.push(brokerError("-100010"));
    socket.takeSent();

    for (int second = 0; second < 15; second++) {
      broker.passQuietly(Duration.ofSeconds(1));
      List<String> requests =
          socket.takeRequests().stream().filter(text -> text.contains("\"sub\"")).toList();
      assertThat(requests).hasSizeLessThan(2);
      requests.forEach(text ->
          socket.push(text.contains("\"A\"") ? brokerBook("A", 1, "/") : brokerError("-100010")));
    }

    assertThat(a.state()).isEqualTo(FeedState.LIVE);
    assertThat(b.cause()).containsInstanceOf(UnknownSymbolException.class);
    assertThat(b.state()).isEqualTo(FeedState.CLOSED);
  }

  @Test
  void aFaultOfTheVenueIsNoRefusal() {
    broker.feeds.orderBook("A", 15, heard);
    Socket socket = broker.accept();

    socket.push(brokerError("-9999"), brokerBook("A", 1, "5:1 /"));

    assertThat(heard.take()).containsExactly("CONNECTING UnavailableException", "LIVE", "5:1 /");
    assertThat(socket.takeRequests()).hasSize(2);
  }

  @Test
  void aChannelThatHasWorkedIsGivenUpOnlyOnceItsRefusalHasLasted() {
    Feed<OrderBook> feed = edgex.feeds.orderBook("1", 15, heard);
    Socket socket = edgex.accept();
    socket.push(snapshot("1", 10, "5:1 /"));
    socket.takeSent();
    int seconds = 0;

    for (; feed.state() != FeedState.CLOSED; seconds++) {
      edgex.passQuietly(Duration.ofSeconds(1));
      if (!socket.takeRequests().isEmpty()) {
        socket.push(edgexError("INVALID_CONTRACT_ID", subscribe("depth.1.15")));
      }
    }

    assertThat(seconds).as("30 s of silence, and 5 minutes of refusals").isBetween(330, 361);
  }

  @Test
  void aTickerThatHasBeenOvertakenIsPassedOver() {
    Feed<Ticker> ticker = broker.feeds.ticker("A", _ -> {});
    String item = "{\"s\":\"A\",\"t\":%d,\"c\":\"%1$d\"}";

    broker
        .accept()
        .push(
            Frames.brokerPush("A", "realtimes", true, item.formatted(9)),
            Frames.brokerPush("A", "realtimes", false, item.formatted(8)));

    assertThat(ticker.latest().flatMap(Ticker::lastPrice)).contains(BigDecimal.valueOf(9));
  }

  @Test
  void aTickerThatIsStampedFarAheadDoesNotStayLive() {
    Feed<Ticker> ticker = broker.feeds.ticker("A", _ -> {});
    String item = "{\"s\":\"A\",\"t\":%d,\"c\":\"%1$d\"}";

    broker
        .accept()
        .push(
            Frames.brokerPush("A", "realtimes", true, item.formatted(60_000)),
            Frames.brokerPush("A", "realtimes", false, item.formatted(1_000)));

    assertThat(ticker.latest()).isEmpty();
    assertThat(ticker.cause().orElseThrow()).hasMessageContaining("has gone back");
  }

  @Test
  void aSymbolIsNotMistakenForAHeartbeat() {
    broker.feeds.orderBook("PINGU-SWAP", 15, heard);

    String request = broker.accept().takeSent().getLast();

    assertThat(request).doesNotContainIgnoringCase("ping");
    assertThat(JsonParser.parseString(request).getAsJsonObject().get("symbol").getAsString())
        .isEqualTo("PINGU-SWAP");
  }

  @Test
  void aTypedFeedThatJoinsABookGetsASnapshotWithoutDisturbingIt() {
    edgex.feeds.orderBook("1", 15, heard);
    Socket socket = edgex.accept();
    socket.push(snapshot("1", 10, "5:1 /"));
    socket.takeSent();
    Heard<EdgexDepthPush> typed = new Heard<>(push -> push.content().dataType().value());

    edgex.client(EdgexV2Client.class).streams().depth("1", DepthLevel.TOP_15, typed);
    assertThat(socket.takeRequests())
        .containsExactly(unsubscribe("depth.1.15"), subscribe("depth.1.15"));
    socket.push(snapshot("1", 12, "5:2 /"));
    assertThat(heard.take()).containsExactly("LIVE", "5:1 /", "5:2 /");

    socket.drop();
    edgex.accept().push(snapshot("1", 20, "/"));
    assertThat(typed.take())
        .containsExactly(
            "LIVE", "Snapshot", "STALE ConnectionException", "gap", "LIVE", "Snapshot");
  }

  @Test
  void version2IsLiveOnItsAcknowledgement() {
    Feed<?> feed =
        broker.client(AceClient.class).streams().klinesV2("A", KlineInterval.HOUR_1, push -> {});
    Socket socket = broker.accept();

    socket.push(
        """
        {"topic":"kline","event":"sub","params":{"symbol":"A","klineType":"1h"},"code":"0"}\
        """);

    assertThat(socket.handshake.url().encodedPath()).isEqualTo("/openapi/quote/ws/v2");
    assertThat(feed.state()).isEqualTo(FeedState.LIVE);
  }

  @Test
  void aTypedFeedRefusesWhatCannotBeOneContract() {
    assertThatThrownBy(() -> broker.client(AceClient.class).streams().depth("A,B", push -> {}))
        .hasMessageContaining("one contract");
    assertThatThrownBy(() -> edgex.client(EdgexV2Client.class).streams().trades("BTC", push -> {}))
        .hasMessageContaining("contractId must be a number");
  }
}
