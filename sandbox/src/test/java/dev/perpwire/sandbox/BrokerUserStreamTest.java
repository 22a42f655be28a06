package dev.perpwire.sandbox;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class BrokerUserStreamTest {
  private static final String ORDER = "contractExecutionReport";

  @AutoClose
  private final BrokerWire wire =
      new BrokerWire(SandboxVenue.BHEX, builder -> Wire.unlimited(builder).matching(true));

  @Test
  void aKeyLastsAnHourFromItsLastRenewalAndARenewalNeverFails() {
    String key = newKey();
    assertThat(newKey()).isNotEqualTo(key);
    wire.clock.advance(Duration.ofMinutes(59));
    wire.call("renewListenKey", "listenKey=" + key);
    wire.clock.advance(Duration.ofMinutes(59));
    StreamWire.open(wire, "user", key);

    wire.clock.advance(Duration.ofMinutes(1));
    assertThat(wire.call("renewListenKey", "listenKey=" + key).names()).isEmpty();
    assertRefused(key);
  }

  @Test
  void theEndOfAKeyLeavesItsSocketAlone() {
    String deleted = newKey();
    String expired = newKey();
    StreamWire stream = StreamWire.open(wire, "user", expired);
    wire.call("deleteListenKey", "listenKey=" + deleted);
    assertRefused(deleted);
    wire.sandbox.streams().expireListenKeys();
    assertRefused(expired);

    wire.place("");
    assertThat(only(ORDER, events(stream))).map(it -> it.text("X")).containsExactly("NEW");
  }

  @Test
  void everyFillOfASweepHasTheFinalTotalAndTheNewEventComesLast() {
    wire.sandbox.setDepth(wire.sandbox.symbol(), 5, new BigDecimal("4"));
    StreamWire stream = open();
    wire.place("price=65001");

    List<Answer> events = events(stream);
    assertThat(only(ORDER, events))
        .map(it -> String.join(" ", it.texts("X", "l", "z", "L")))
        .containsExactly(
            "FILLED 4 10 65000.1", "FILLED 4 10 65000.2", "FILLED 2 10 65000.3", "NEW 0 0 ");
    assertThat(only("outboundContractPositionInfo", events))
        .map(it -> it.text("P"))
        .containsExactly("10");
    assertThat(only("outboundContractAccountInfo", events))
        .map(it -> it.text("B.0.f"))
        .containsExactly(wire.call("getBalances", "").text("USDT.availableMargin"));
  }

  @Test
  void aTicketDoesNotHaveTheFillsIdAndSpotEventsAreMixedIn() {
    wire.place("");
    StreamWire stream = open();
    wire.sandbox.fill(wire.lastOrder().id());

    List<Answer> events = events(stream);
    List<Answer> tickets = only("ticketInfo", events);
    assertThat(tickets).map(it -> it.text("s")).containsExactly("BTC-SWAP-USDT", "ETHUSDT");
    assertThat(tickets.get(0).text("o")).isEqualTo(wire.lastOrder().id());
    assertThat(tickets.get(0).text("T")).isNotEqualTo(wire.sandbox.fills().get(0).id());
    assertThat(only("executionReport", events)).hasSize(1);
  }

  @Test
  void aClosedPositionIsPushedFlat() {
    wire.place("price=65001");
    StreamWire stream = open();
    wire.place("side=SELL_CLOSE&priceType=MARKET&price=0");

    List<Answer> events = events(stream);
    assertThat(only(ORDER, events).get(0).texts("S", "C", "o"))
        .containsExactly("SELL", "true", "MARKET_OF_BASE");
    assertThat(only("outboundContractPositionInfo", events))
        .map(it -> it.text("P"))
        .containsExactly("0");
  }

  @Test
  void anOpeningMarketOrderIsPushedAsAnImmediateLimitOrder() {
    StreamWire stream = open();
    wire.market(true, 10);

    assertThat(only(ORDER, events(stream)).get(0).texts("o", "f", "p"))
        .containsExactly("LIMIT", "IOC", "66950.1");
  }

  @Test
  void anInverseOrdersAmountIsLeftUpsideDown() {
    wire.place("symbol=BTC-SWAP&price=50000");
    StreamWire stream = open();
    wire.sandbox.fill(wire.lastOrder().id());

    assertThat(only(ORDER, events(stream)).get(0).texts("p", "L", "Z"))
        .containsExactly("50000", "50000", "0.0002");
  }

  @Test
  void aStopIsUnheardOfUntilItSendsAnOrder() {
    StreamWire stream = open();
    String stop = wire.place("orderType=STOP&triggerPrice=66000&price=60000").text("orderId");
    assertThat(stream.drain()).isEmpty();

    wire.sandbox.setPrice(wire.sandbox.symbol(), new BigDecimal("66000"));
    assertThat(only(ORDER, events(stream)))
        .map(it -> it.text("i"))
        .containsExactly(wire.lastOrder().id())
        .doesNotContain(stop);
  }

  @Test
  void theVenuePingsEchoesPingsAndEndsTheSocketAfterADay() {
    StreamWire stream = open();
    wire.sandbox.advance(Duration.ofSeconds(29));
    assertThat(stream.send("{'ping':42}").next().text("pong")).isEqualTo("42");
    wire.clock.advance(Duration.ofSeconds(1));
    assertThat(stream.next().text("ping")).isEqualTo("" + (Wire.START + 30_000));

    wire.sandbox.advance(Duration.ofHours(24));
    stream.assertEnds(1001);
  }

  private String newKey() {
    return wire.call("createListenKey", "").text("listenKey");
  }

  private StreamWire open() {
    return StreamWire.open(wire, "user", newKey());
  }

  @Test
  void aPingOfTheProtocolIsAnsweredInJsonToo() throws Exception {
    CompletableFuture<String> answer = new CompletableFuture<>();
    WebSocket.Listener listener =
        new WebSocket.Listener() {
          @Override
          public CompletionStage<?> onText(WebSocket from, CharSequence text, boolean last) {
            answer.complete(text.toString());
            return answer;
          }
        };
    URI address =
        URI.create(wire.sandbox.streams().url() + open().handshake().request().url().encodedPath());
    WebSocket socket =
        HttpClient.newHttpClient().newWebSocketBuilder().buildAsync(address, listener).join();

    socket.sendPing(ByteBuffer.allocate(0)).join();

    assertThat(answer.get(1, TimeUnit.MINUTES)).matches("\\{\"pong\":\\d+}");
  }

  private void assertRefused(String key) {
    assertThat(StreamWire.refusal(() -> StreamWire.open(wire, "user", key)).code()).isEqualTo(400);
  }

  private static List<Answer> events(StreamWire stream) {
    return stream.drain().stream().flatMap(frame -> frame.items().stream()).toList();
  }

  private static List<Answer> only(String type, List<Answer> events) {
    return events.stream().filter(event -> event.text("e").equals(type)).toList();
  }
}
