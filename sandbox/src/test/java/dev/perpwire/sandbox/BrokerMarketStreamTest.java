package dev.perpwire.sandbox;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BrokerMarketStreamTest {
  private static final String BTC = "BTC-SWAP-USDT";

  @AutoClose private final BrokerWire wire = new BrokerWire(SandboxVenue.ACE);

  @ParameterizedTest
  @CsvSource({
    "trade, trades",
    "depth, depth",
    "mergedDepth, depth",
    "diffDepth, depthChange",
    "kline_1m, klines",
    "realtimes, ticker",
    "index, index"
  })
  void version1PushesAtOnceWithNoAcknowledgement(String topic, String message) {
    StreamWire stream = v1(topic, topic.equals("index") ? "BTCUSDT" : BTC, "'dumpScale':0");
    Answer first = stream.only();
    move("64000");
    Answer second = stream.only();

    assertThat(List.of(first, second)).map(stream::nameOf).containsOnly(message);
    assertThat(List.of(first.text("f"), second.text("f"))).containsExactly("true", "false");
    assertThat(second.at("data").json().toString()).contains("\"6400");
  }

  @ParameterizedTest
  @CsvSource({
    "trade, tradeV2",
    "depth, depthV2",
    "kline, klineV2",
    "realtimes, tickerV2",
    "bookTicker, bookTickerV2"
  })
  void version2AcknowledgesAndThenWaitsForAChange(String topic, String message) {
    String request = "{'topic':'%s','event':'%s','params':{'symbol':'%s','klineType':'1m'}}";
    StreamWire stream = StreamWire.open(wire, "marketV2", "");

    assertThat(stream.send(request.formatted(topic, "sub", BTC)).only().code()).isEqualTo("0");
    move("64000");
    assertThat(stream.nameOf(stream.only())).isEqualTo(message);
    stream.send(request.formatted(topic, "cancel", BTC));
    assertThat(stream.only().text("event")).isEqualTo("cancel");
    move("64001");
    assertThat(stream.drain()).isEmpty();
  }

  @Test
  void everyDepthPushIsTheWholeBookThatRestShows() {
    StreamWire stream = v1("depth", BTC, "");
    stream.only();
    move("64000");

    Answer rest = wire.call("getDepth", "limit=200&symbol=" + BTC);
    Answer push = stream.only();
    assertThat(push.at("data.0.b").json()).isEqualTo(rest.at("bids").json());
    assertThat(push.at("data.0.a").json()).isEqualTo(rest.at("asks").json());
  }

  @Test
  void aNewSubscriptionReplaysSixtyTradesUnderTheirOldIds() {
    StreamWire stream = v1("trade", BTC, "");
    stream.only();
    move("64000");
    String id = stream.only().text("data.0.v");

    assertThat(v1("trade", BTC, "").only().at("data").each("v")).hasSize(60).endsWith(id);
  }

  @Test
  void aKlineSubscriptionRepeatsItsTagAndStartsWithAsManyAsAsked() {
    Answer push =
        StreamWire.open(wire, "marketV1", "")
            .send(
                "{'symbol':'"
                    + BTC
                    + "','topic':'kline_1h','event':'sub','cid':'c','params':{'limit':3}}")
            .only();

    assertThat(push.texts("topic", "params.klineType", "cid")).containsExactly("kline", "1h", "c");
    assertThat(push.at("data").each("t")).hasSize(3).isSorted();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          1 | {oops                                                    | -10001
          1 | {'event':'join'}                                         | -10002
          1 | {}                                                       | -10003
          1 | {'event':'sub','topic':'bookTicker'}                     | -10004
          1 | {'event':'sub'}                                          | -10005
          1 | {'event':'sub','topic':'kline'}                          | -10008
          1 | {'event':'sub','topic':'kline_7m'}                       | -10009
          1 | {'event':'sub','topic':'depth'}                          | -100010
          1 | {'event':'sub','topic':'mergedDepth','symbol':'BTC-SWAP-USDT'} | -100013
          2 | {'event':'sub','topic':'depth'}                          | -10007
          2 | {'event':'sub','topic':'depth','params':{}}              | -100003
          2 | {'event':'sub','topic':'depth','params':{'symbol':'X'}}  | -100011
          """)
  void aBadRequestGetsItsCodeAndLeavesTheSocketOpen(int version, String request, String code) {
    StreamWire stream = StreamWire.open(wire, "marketV" + version, "").send(request);

    assertThat(stream.only().code()).isEqualTo(code);
  }

  @Test
  void anErrorNamesNothingAndTheGoodSymbolsOfAListStand() {
    StreamWire stream = v1("depth", BTC + ", ETH-SWAP-USDT", "");

    List<Answer> frames = stream.drain();
    assertThat(frames).map(stream::nameOf).containsExactly("depth", "error");
    assertThat(frames.get(1).json().toString()).doesNotContain("ETH", "depth");
    assertThat(wire.sandbox.streams().subscriptions()).containsExactly("depth." + BTC);
    assertThat(stream.send("{'event':'cancel_all'}").only().code()).isEqualTo("0");
    assertThat(wire.sandbox.streams().subscriptions()).isEmpty();
  }

  @Test
  void anyTextWithPingInItIsAHeartbeatAnsweredWithTheVenuesTime() {
    assertThat(v1("depth", "SHOPPING-SWAP-USDT", "").next().text("pong"))
        .isEqualTo("" + Wire.START);
  }

  @Test
  void binaryPushesAreGzip() {
    StreamWire stream = v1("depth", BTC, "'binary':true");

    assertThat(stream.only().text("params.binary")).isEqualTo("true");
    assertThat(stream.binaryFrames()).isOne();
  }

  @Test
  void aClientThatIsSilentForOverAMinuteIsCutOffButAJumpIsForgiven() {
    StreamWire stream = StreamWire.open(wire, "marketV1", "");
    wire.sandbox.advance(Duration.ofHours(1));
    assertThat(stream.drain()).isEmpty();

    wire.sandbox.advance(Duration.ofSeconds(30));
    wire.sandbox.advance(Duration.ofSeconds(30));
    assertThat(wire.sandbox.streams().connections()).isOne();
    wire.clock.advance(Duration.ofSeconds(1));
    stream.assertEnds(1006);
  }

  @Test
  void aFrameOver64KibEndsTheSocket() {
    StreamWire.open(wire, "marketV1", "").send(" ".repeat(65 * 1024)).assertEnds(1009);
  }

  private StreamWire v1(String topic, String symbol, String params) {
    return StreamWire.open(wire, "marketV1", "")
        .send(
            "{'symbol':'%s','topic':'%s','event':'sub','params':{%s}}"
                .formatted(symbol, topic, params));
  }

  private void move(String price) {
    wire.sandbox.setPrice(BTC, new BigDecimal(price));
  }
}
