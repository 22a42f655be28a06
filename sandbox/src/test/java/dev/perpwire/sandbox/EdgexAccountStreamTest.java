package dev.perpwire.sandbox;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class EdgexAccountStreamTest {
  @AutoClose private Wire wire;

  @ParameterizedTest
  @EnumSource(names = {"EDGEX_V1", "EDGEX_V2"})
  void anOrdersLifeIsPushedAndItsFillComesTwice(SandboxVenue venue) {
    EdgexWire edgex = start(venue);
    String resting = edgex.place("price=60000").text("data.orderId");
    StreamWire stream = open();
    Answer snapshot = stream.next().at("content");
    assertThat(snapshot.texts("event", "data.order.0.id")).containsExactly("Snapshot", resting);

    edgex.place("");
    wire.sandbox.fill(wire.lastOrder().id());

    List<Answer> pushes = contents(stream);
    assertThat(pushes)
        .map(it -> it.text("data.order.0.status"))
        .containsExactly("PENDING", "OPEN", "FILLED", "FILLED");
    assertThat(pushes.subList(2, 4))
        .map(it -> it.text("data.orderFillTransaction.0.id"))
        .containsOnly(wire.sandbox.fills().get(0).id());
    assertThat(pushes.get(2).json().toString()).doesNotContain("legacyAmount", "openSize");
    assertThat(pushes.get(3).text("data.position.0.openSize")).isEqualTo("0.01");
    assertThat(pushes.get(3).at("data.positionTransaction").each("deltaOpenSize"))
        .containsExactly("0.01");
    assertThat(pushes)
        .map(it -> Long.parseLong(it.text("version")))
        .isSorted()
        .doesNotHaveDuplicates();
  }

  @Test
  void aPositionThatTurnsRoundOrClosesIsPushedOnce() {
    EdgexWire edgex = start(SandboxVenue.EDGEX_V2);
    StreamWire stream = open();
    List<List<String>> sizes = new ArrayList<>();
    for (String order : List.of("", "side=SELL&size=0.03", "size=0.02")) {
      edgex.place(order);
      wire.sandbox.fill(wire.lastOrder().id());
      List<Answer> pushes = contents(stream);
      sizes.add(pushes.get(pushes.size() - 1).at("data.position").each("openSize"));
    }

    assertThat(sizes).containsExactly(List.of("0.01"), List.of("-0.02"), List.of("0"));
  }

  @Test
  void fundingSettingsAndCashHaveTheirOwnEvents() {
    start(SandboxVenue.EDGEX_V2).place("");
    wire.sandbox.fill(wire.lastOrder().id());
    StreamWire stream = open();

    wire.sandbox.settleFunding(wire.sandbox.symbol(), new BigDecimal("0.001"));
    wire.call("setLeverage", "contractId=$BTC&leverage=3");
    wire.sandbox.setBalance("USDC", new BigDecimal("5000"));
    wire.sandbox.setBalance("USDC", new BigDecimal("6000"));

    assertThat(contents(stream))
        .map(it -> it.text("event"))
        .containsExactly(
            "Snapshot",
            "FUNDING_SETTLEMENT",
            "ACCOUNT_UPDATE",
            "WITHDRAW_UPDATE",
            "DEPOSIT_UPDATE");
  }

  @Test
  void aClientThatKeepsSubscribingIsSentAway() {
    start(SandboxVenue.EDGEX_V2);
    StreamWire stream = open();
    stream.next();
    for (int i = 0; i < 5; i++) {
      stream.send("{'type':'subscribe','channel':'metadata'}");
      assertThat(stream.next().text("content.code")).isEqualTo("GATEWAY_UNRECOGNIZED_MESSAGE");
    }

    stream.assertEnds(1001);
  }

  @ParameterizedTest
  @EnumSource(names = {"EDGEX_V1", "EDGEX_V2"})
  void anUnsignedOrWronglySignedHandshakeIsRefused(SandboxVenue venue) {
    wire = new BrokerWire(venue); // Unlike an EdgexWire, it leaves signatures checked.

    assertThat(StreamWire.refusal(() -> StreamWire.open(wire, "private", query(Wire.START))).code())
        .isEqualTo(400);
    assertThat(StreamWire.refusal(() -> connect("private", Wire.START, "1".repeat(128))).code())
        .isEqualTo(401);
  }

  @ParameterizedTest
  @ValueSource(strings = {"public", "private"})
  void version2ChecksTheSignatureOfEitherSocketOverItsOwnPath(String channel) {
    wire = new BrokerWire(SandboxVenue.EDGEX_V2);
    String other = channel.equals("public") ? "private" : "public";

    assertThat(connect(channel, Wire.START, signature(channel, Wire.START)).next().text("type"))
        .isEqualTo("connected");
    assertThat(
            StreamWire.refusal(() -> connect(channel, Wire.START, signature(other, Wire.START)))
                .code())
        .isEqualTo(401);
    assertThat(StreamWire.refusal(() -> connect(channel, 1, signature(channel, 1))).code())
        .isEqualTo(401);
  }

  @Test
  void aBrowserMayOfferTheHeadersAsASubprotocol() {
    start(SandboxVenue.EDGEX_V2);
    String offer =
        Base64.getUrlEncoder()
            .withoutPadding()
            .encodeToString(new Gson().toJson(headers("any")).getBytes(UTF_8));

    StreamWire stream =
        new StreamWire(wire, "private", query(Wire.START), Map.of("Sec-WebSocket-Protocol", offer));
    assertThat(stream.handshake().header("Sec-WebSocket-Protocol")).isEqualTo(offer);
  }

  private EdgexWire start(SandboxVenue venue) {
    EdgexWire edgex = new EdgexWire(venue);
    wire = edgex;
    return edgex;
  }

  private StreamWire open() {
    StreamWire stream = connect("private", Wire.START, "placeholder");
    assertThat(stream.next().text("type")).isEqualTo("connected");
    return stream;
  }

  private StreamWire connect(String channel, long queryTime, String signature) {
    return new StreamWire(wire, channel, query(queryTime), headers(signature));
  }

  private Map<String, String> headers(String signature) {
    String now = "" + Wire.START;
    return wire.venue == SandboxVenue.EDGEX_V1
        ? Map.of("X-edgeX-Api-Timestamp", now, "X-edgeX-Api-Signature", signature)
        : Map.of(
            "X-edgeX-Api-Key",
            wire.sandbox.apiKey(),
            "X-edgeX-Passphrase",
            wire.sandbox.passphrase(),
            "X-edgeX-Timestamp",
            now,
            "X-edgeX-Signature",
            signature);
  }

  private String query(long time) {
    String account = "?accountId=" + wire.sandbox.accountId();
    return wire.venue == SandboxVenue.EDGEX_V1 ? account : account + "&timestamp=" + time;
  }

  private String signature(String channel, long queryTime) {
    return Wire.hmac(
        Base64.getEncoder().encodeToString(wire.sandbox.secret().getBytes(UTF_8)),
        Wire.START + "GET/api/v1/" + channel + "/ws" + query(queryTime).substring(1));
  }

  private static List<Answer> contents(StreamWire stream) {
    return stream.drain().stream().map(frame -> frame.at("content")).toList();
  }
}
