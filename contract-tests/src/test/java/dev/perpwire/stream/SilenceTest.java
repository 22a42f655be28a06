package dev.perpwire.stream;

import static dev.perpwire.stream.Frames.change;
import static dev.perpwire.stream.Frames.edgexTrades;
import static dev.perpwire.stream.Frames.snapshot;
import static dev.perpwire.stream.Frames.subscribe;
import static dev.perpwire.stream.Frames.subscribed;
import static dev.perpwire.stream.Frames.unsubscribe;
import static org.assertj.core.api.Assertions.assertThat;

import dev.perpwire.Feed;
import dev.perpwire.OrderBook;
import dev.perpwire.Trade;
import dev.perpwire.internal.edgex.EdgexV2Plugin;
import dev.perpwire.stream.ScriptedPlatform.Socket;
import java.time.Duration;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** A heartbeat proves the socket, and only data proves a channel. */
class SilenceTest {
  private static final String CHANNEL = "depth.1.15";

  private final ScriptedStreams venue =
      new ScriptedStreams(
          new EdgexV2Plugin(), client -> client.maxStreamSilence(Duration.ofSeconds(20)));
  private final Heard<OrderBook> heard = Heard.books();

  @AfterEach
  void close() {
    venue.close();
  }

  @Test
  void aBookThatStopsGoesStaleAndIsSubscribedAfresh() {
    Socket socket = liveBook();
    socket.push(change("1", 10, 11, "5:2 /"));

    venue.passQuietly(Duration.ofSeconds(19));
    assertThat(heard.take()).containsExactly("5:2 /");
    venue.passQuietly(Duration.ofSeconds(1));

    assertThat(heard.take()).containsExactly("STALE UnavailableException");
    assertThat(socket.takeRequests()).containsExactly(unsubscribe(CHANNEL), subscribe(CHANNEL));
  }

  @Test
  void aQuietMarketIsCheckedWithoutReconnecting() {
    Socket socket = liveBook();
    Heard<Trade> trades = Heard.trades();
    venue.feeds.trades("1", trades);
    venue.platform.settle();
    socket.push(edgexTrades("Snapshot", 1));
    socket.takeSent();

    for (int check = 0; check < 180; check++) {
      venue.passQuietly(Duration.ofSeconds(15));
      assertThat(socket.takeRequests())
          .containsExactly(unsubscribe("trades.1"), subscribe("trades.1"));
      venue.passQuietly(Duration.ofSeconds(4));
      socket.push(edgexTrades("Snapshot", 1));
      venue.passQuietly(Duration.ofSeconds(1));
      assertThat(socket.takeRequests()).containsExactly(unsubscribe(CHANNEL), subscribe(CHANNEL));
      socket.push(snapshot("1", 10, "5:1 /"), edgexTrades("Snapshot", 1));
    }

    assertThat(venue.platform.sockets).hasSize(1);
    assertThat(heard.take()).endsWith("LIVE", "5:1 /");
    assertThat(trades.take()).containsExactly("LIVE", "1");
  }

  @Test
  void aSocketThatOnlyHasAHeartbeatIsReplaced() {
    Socket socket = liveBook();

    venue.passQuietly(Duration.ofSeconds(39));
    assertThat(socket.cancelled).isFalse();
    venue.passQuietly(Duration.ofSeconds(1));

    assertThat(socket.cancelled).isTrue();
    assertThat(venue.accept().takeRequests()).containsExactly(subscribe(CHANNEL));
  }

  @Test
  void aChannelThatNeverStartsDoesNotCostOthersTheirSocket() {
    Socket socket = liveBook();
    Feed<OrderBook> mute = venue.feeds.orderBook("2", 15, book -> {});

    for (int version = 10; version < 100; version++) {
      venue.passQuietly(Duration.ofSeconds(10));
      socket.push(change("1", version, version + 1, "/"));
    }

    assertThat(socket.cancelled).isFalse();
    assertThat(mute.cause().orElseThrow()).hasMessageContaining("did not start");
    assertThat(socket.takeRequests()).as("requests in 15 minutes").hasSizeBetween(20, 90);
  }

  @Test
  void pingsAreAnsweredAndSentAndADeadSocketIsFound() {
    venue.feeds.trades("1", trade -> {});
    Socket socket = venue.accept();
    socket.takeSent();

    socket.push(subscribed("trades.1"), "{\"type\":\"ping\",\"time\":\"77\"}");
    venue.platform.advance(Duration.ofSeconds(7));
    assertThat(socket.takeSent())
        .satisfiesExactly(
            pong -> assertThat(pong).isEqualTo("{\"type\":\"pong\",\"time\":\"77\"}"),
            ping -> assertThat(ping).matches("\\{\"type\":\"ping\",\"time\":\"\\d{13}\"}"));

    venue.platform.advance(Duration.ofSeconds(27));
    assertThat(socket.cancelled).isFalse();
    venue.platform.advance(Duration.ofSeconds(1));
    assertThat(socket.cancelled).isTrue();
  }

  private Socket liveBook() {
    venue.feeds.orderBook("1", 15, heard);
    Socket socket = venue.accept();
    socket.push(snapshot("1", 10, "5:1 /"));
    socket.takeSent();
    heard.take();
    return socket;
  }
}
