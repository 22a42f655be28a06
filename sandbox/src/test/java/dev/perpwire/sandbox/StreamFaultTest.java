package dev.perpwire.sandbox;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.perpwire.sandbox.StreamFrame.Kind;
import java.math.BigDecimal;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import okhttp3.Response;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class StreamFaultTest {
  private static final String SUBSCRIBE = "{'symbol':'BTCUSDT','topic':'index','event':'sub'}";
  private static final Pattern INDEX = Pattern.compile("\"index\":\"(\\d+)\".*}$");

  @AutoClose private final BrokerWire wire = new BrokerWire(SandboxVenue.BHEX);
  private final SandboxStreams streams = wire.sandbox.streams();
  private final StreamWire stream = subscribed();

  static Stream<Arguments> faults() {
    return Stream.of(
        arguments(StreamFault.skip(), "2 3"),
        arguments(StreamFault.repeat(), "1 1 2 3"),
        arguments(StreamFault.reorder(), "2 1 3"),
        arguments(StreamFault.garble(), "garbled 2 3"),
        arguments(StreamFault.rewrite(text -> text.replace("\"1\"", "\"9\"")), "9 2 3"));
  }

  @ParameterizedTest
  @MethodSource("faults")
  void aFaultStrikesTheNextFrameOfItsKindAlone(StreamFault fault, String heard) {
    streams.inject(Kind.OTHER, fault);
    streams.inject(Kind.BOOK, StreamFault.drop());
    move(1, 2, 3);

    assertThat(heard(stream)).isEqualTo(heard);
  }

  @Test
  void aPolicySeesEachFrameInOrderAndYieldsToAnInjectedFault() {
    List<String> seen = new CopyOnWriteArrayList<>();
    streams.faults(frame -> {
      seen.add(frame + " " + frame.isSnapshot());
      return Optional.of(StreamFault.skip()).filter(_ -> frame.text().contains("\"2\""));
    });
    streams.inject(Kind.OTHER, StreamFault.repeat());
    move(1, 2);
    stream.send(SUBSCRIBE);

    assertThat(heard(stream)).isEqualTo("1 1");
    assertThat(seen)
        .containsExactly(
            "OTHER index.BTCUSDT false", "OTHER index.BTCUSDT true", "HEARTBEAT false");
  }

  @Test
  void droppingAtAFrameDeliversWhatCameBefore() {
    move(1);
    streams.inject(Kind.OTHER, StreamFault.drop());
    move(2, 3);

    assertThat(stream.next().text("data.0.index")).isEqualTo("1");
    stream.assertEnds(1006);
    assertThat(streams.subscriptions()).isEmpty();
  }

  @Test
  void socketsCanBeCutOrClosed() {
    streams.drop();
    assertThat(streams.connections()).isZero();
    stream.assertEnds(1006);

    StreamWire second = subscribed();
    streams.closeAll();
    second.assertEnds(1001);
  }

  @Test
  void aClientsCloseIsAnswered() {
    stream.socket().close(1000, "");

    stream.assertEnds(1000);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aStalledSocketStaysOpenAndSaysNothing(boolean atAFrame) {
    if (atAFrame) {
      streams.inject(Kind.OTHER, StreamFault.stall());
    } else {
      streams.stall();
    }
    move(1);
    stream.send("{'ping':1}");
    StreamWire second = subscribed();
    move(2);

    assertThat(heard(second)).isEqualTo("2");
    assertThat(streams.connections()).isEqualTo(2);
    streams.drop();
    stream.assertEnds(1006);
  }

  @Test
  void lostPushesLeaveHeartbeatsAndReturnWithANewSubscription() {
    streams.losePushes();
    move(1);
    assertThat(heard(stream)).isEmpty();

    assertThat(heard(stream.send(SUBSCRIBE))).isEqualTo("1");
  }

  @Test
  void aReaderThatFallsFarBehindIsCutOff() {
    HttpClient.newHttpClient()
        .newWebSocketBuilder()
        .buildAsync(
            URI.create(
                streams.url()
                    + "/openapi/ws/"
                    + wire.call("createListenKey", "").text("listenKey")),
            new WebSocket.Listener() {
              @Override
              public void onOpen(WebSocket neverRead) {}
            })
        .join();
    String huge = "x".repeat(8 << 20);
    streams.faults(frame -> Optional.of(StreamFault.rewrite(text -> huge)));
    for (int i = 0; i < 5; i++) {
      wire.place("");
    }

    assertThat(streams.subscriptions()).containsExactly("index.BTCUSDT");
  }

  @Test
  void aHandshakeIsARequestThatAFaultCanRefuse() {
    wire.sandbox.inject(SandboxStreams.HANDSHAKE, Fault.refuse(503, Duration.ofMillis(6500)));

    Response refusal = StreamWire.refusal(this::subscribed);
    assertThat(refusal.code()).isEqualTo(503);
    assertThat(refusal.header("Retry-After")).isEqualTo("7");
    subscribed();
    assertThat(wire.sandbox.requests())
        .map(ReceivedRequest::operationId)
        .containsExactly("openStream", "openStream", "openStream");
  }

  @Test
  void doexHasNoHandshakeToRefuse() {
    try (Sandbox doex = Sandbox.start(SandboxVenue.DOEX)) {
      assertThrows(
          IllegalArgumentException.class,
          () -> doex.inject(SandboxStreams.HANDSHAKE, Fault.banned()));
    }
  }

  private StreamWire subscribed() {
    StreamWire opened = StreamWire.open(wire, "marketV1", "").send(SUBSCRIBE);
    opened.only();
    return opened;
  }

  private void move(int... prices) {
    for (int price : prices) {
      wire.sandbox.setPrice(wire.sandbox.symbol(), BigDecimal.valueOf(price));
    }
  }

  private static String heard(StreamWire from) {
    return String.join(
        " ",
        from.drainTexts().stream()
            .map(INDEX::matcher)
            .map(it -> it.find() ? it.group(1) : "garbled")
            .toList());
  }
}
