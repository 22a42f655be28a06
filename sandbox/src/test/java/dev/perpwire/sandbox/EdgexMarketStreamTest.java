package dev.perpwire.sandbox;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class EdgexMarketStreamTest {
  @AutoClose private EdgexWire wire;
  private StreamWire stream;

  @ParameterizedTest
  @EnumSource(names = {"EDGEX_V1", "EDGEX_V2"})
  void everyChannelIsAcknowledgedAndThenSendsASnapshotAndChanges(SandboxVenue venue) {
    open(venue);
    List<String> channels =
        Stream.of(
                "metadata",
                "ticker.$",
                "ticker.all",
                "ticker.all.1s",
                "depth.$.15",
                "depth.$.200",
                "trades.$",
                "kline.LAST_PRICE.$.MINUTE_1",
                "fundingRate.$",
                "fundingRate.all",
                "bookTicker.$",
                "bookTicker.all",
                "bookTicker.all.1s")
            .map(channel -> channel.replace("$", wire.btc()))
            .toList();
    for (String channel : channels) {
      assertThat(subscribe(channel).text("content.dataType")).isEqualTo("Snapshot");
    }

    move("64000");
    wire.sandbox.scheduleFunding(wire.btc(), new BigDecimal("0.0001"));
    wire.sandbox.advance(Duration.ofSeconds(1));
    wire.sandbox.halt(wire.btc());

    List<Answer> changes = stream.drain();
    assertThat(changes).map(it -> it.text("content.dataType")).containsOnly("changed");
    assertThat(changes)
        .map(it -> it.text("channel"))
        .hasSameElementsAs(
            channels.stream()
                .filter(it -> wire.isV1() || !it.equals("bookTicker." + wire.btc()))
                .toList());
  }

  @ParameterizedTest
  @EnumSource(names = {"EDGEX_V1", "EDGEX_V2"})
  void changesChainAndKeepExactlyTheWindowThatRestShows(SandboxVenue venue) {
    open(venue);
    Map<String, Map<String, String>> book =
        Map.of("bids", new HashMap<>(), "asks", new HashMap<>());
    Answer last = subscribe("depth." + wire.btc() + ".15").at("content.data.0");
    apply(last, book);

    for (String price : List.of("65000.3", "64999.8", "64999.8", "64000")) {
      move(price);
      Answer change = stream.only().at("content.data.0");
      long before = Long.parseLong(last.text("endVersion"));
      assertThat(Long.parseLong(change.text("startVersion")))
          .isEqualTo(before + (wire.isV1() ? 1 : 0));
      assertThat(Long.parseLong(change.text("endVersion"))).isGreaterThan(before + 10);
      apply(change, book);
      last = change;

      Answer rest = wire.call("getDepth", "contractId=$BTC&level=15").at("data.0");
      Map<String, Map<String, String>> whole =
          Map.of("bids", new HashMap<>(), "asks", new HashMap<>());
      apply(rest, whole);
      assertThat(book).isEqualTo(whole);
      assertThat(book.get("bids")).hasSize(15);
      assertThat(change.text("endVersion")).isEqualTo(rest.text("endVersion"));
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"EDGEX_V1", "EDGEX_V2"})
  void theSnapshotReplaysThirtyTradesNewestFirst(SandboxVenue venue) {
    open(venue);
    subscribe("trades." + wire.btc());
    move("64000");
    String id = stream.only().text("content.data.0.ticketId");

    assertThat(subscribe("trades." + wire.btc()).at("content.data").each("ticketId"))
        .hasSize(30)
        .startsWith(id);
  }

  @Test
  void onlyTheSnapshotOfATickerHasTheBestPrices() {
    open(SandboxVenue.EDGEX_V2);
    assertThat(subscribe("ticker." + wire.btc()).text("content.data.0.bestBidPrice"))
        .isEqualTo("64999.9");
    move("64000");
    assertThat(stream.only().at("content.data.0").names()).doesNotContain("bestBidPrice");

    assertThat(request("unsubscribe", "ticker." + wire.btc()).only().text("type"))
        .isEqualTo("unsubscribed");
    move("64001");
    assertThat(stream.drain()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "EDGEX_V1, ticker.7, INVALID_CONTRACT_ID",
    "EDGEX_V2, ticker.7, GATEWAY_INVALID_CONTRACT_ID",
    "EDGEX_V2, depth.30000001.20, GATEWAY_INVALID_CHANNEL",
    "EDGEX_V2, nothing, GATEWAY_INVALID_CHANNEL"
  })
  void anErrorHasNoChannelAndOnlyVersion2RepeatsTheRequest(
      SandboxVenue venue, String channel, String code) {
    open(venue);
    Answer error = request("subscribe", channel).only();

    assertThat(error.text("content.code")).isEqualTo(code);
    assertThat(error.names()).doesNotContain("channel");
    assertThat(error.json().toString().contains(channel)).isEqualTo(!wire.isV1());
  }

  @ParameterizedTest
  @EnumSource(names = {"EDGEX_V1", "EDGEX_V2"})
  void version1ClosesAfterFiveUnansweredPings(SandboxVenue venue) {
    open(venue);
    awaitPings(4);
    stream.send("{'type':'pong','time':'1'}").drain();
    awaitPings(5);

    if (wire.isV1()) {
      wire.sandbox.advance(Duration.ofSeconds(10));
      stream.assertEnds(1001);
    } else {
      awaitPings(2);
    }
  }

  private void awaitPings(int count) {
    for (int i = 0; i < count; i++) {
      wire.sandbox.advance(Duration.ofSeconds(10));
      assertThat(stream.only().text("type")).isEqualTo("ping");
    }
  }

  private void open(SandboxVenue venue) {
    wire = new EdgexWire(venue);
    stream = StreamWire.open(wire, "public", "");
    assertThat(stream.next().text("type")).isEqualTo("connected");
  }

  private StreamWire request(String type, String channel) {
    return stream.send("{'type':'%s','channel':'%s'}".formatted(type, channel));
  }

  private Answer subscribe(String channel) {
    assertThat(request("subscribe", channel).next().texts("type", "channel"))
        .containsExactly("subscribed", channel);
    return stream.next();
  }

  private void move(String price) {
    wire.sandbox.setPrice(wire.btc(), new BigDecimal(price));
  }

  private static void apply(Answer depth, Map<String, Map<String, String>> book) {
    book.forEach((side, levels) -> {
      depth.at(side).items().forEach(it -> levels.put(it.text("price"), it.text("size")));
      levels.values().removeIf(size -> new BigDecimal(size).signum() == 0);
    });
  }
}
