package dev.perpwire.stream;

import static dev.perpwire.stream.Frames.brokerTrades;
import static dev.perpwire.stream.Frames.edgexTrades;
import static org.assertj.core.api.Assertions.assertThat;

import dev.perpwire.Trade;
import dev.perpwire.internal.stream.delivery.Mailbox;
import dev.perpwire.stream.ScriptedPlatform.Socket;
import java.time.Duration;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Each trade once, and a word about those that may be missing. */
class TradeFeedTest {
  private final ScriptedStreams venue = ScriptedStreams.broker();
  private final Heard<Trade> heard = Heard.trades();

  @AfterEach
  void close() {
    venue.close();
  }

  @Test
  void aReplayAfterAReconnectBringsOnlyWhatWasMissed() {
    started(6, 7).drop();
    venue.platform.advance(Duration.ofMinutes(40));

    venue.accept().push(brokerTrades(true, 6, 7, 8), brokerTrades(false, 8, 9));

    assertThat(heard.take()).containsExactly("STALE ConnectionException", "LIVE", "8", "9");
  }

  @Test
  void aReplayThatDoesNotReachBackIsReportedBeforeItsTrades() {
    started(1, 2).drop();

    venue.accept().push(brokerTrades(true, 7, 8));

    assertThat(heard.take()).containsExactly("STALE ConnectionException", "gap", "LIVE", "7", "8");
  }

  @Test
  void aTradeThatOvertakesTheReplayIsReportedToo() {
    started(1)
        .push(brokerTrades(false, 2).replace("\"p\":\"2\"", "\"p\":{}"), brokerTrades(false, 3));

    assertThat(heard.take()).containsExactly("STALE UnreadableReplyException", "gap", "LIVE", "3");
  }

  @Test
  void edgexsSnapshotIsTurnedOldestFirst() {
    try (ScriptedStreams edgex = ScriptedStreams.edgex()) {
      edgex.feeds.trades("1", heard);

      edgex.accept().push(edgexTrades("SNAPSHOT", 3, 2, 1), edgexTrades("Changed", 4, 5));

      assertThat(heard.take()).containsExactly("LIVE", "1", "2", "3", "4", "5");
    }
  }

  @Test
  void aListenerThatFallsBehindHearsHowManyItLost() {
    Socket socket = started();

    venue.platform.withListenersBlocked(
        () -> socket.push(brokerTrades(false, IntStream.rangeClosed(1, 10_007).toArray())));

    assertThat(heard.take()).hasSize(10_001).startsWith("gap of 7", "8").endsWith("10007");
  }

  @Test
  void aQueueOfSixteenReportsItsOverflowAndGoesOn() {
    Heard<Integer> numbers = new Heard<>(String::valueOf);
    Mailbox<Integer> queue =
        new Mailbox<>("numbers", venue.platform.listeners(), 16, (next, last) -> false, numbers);

    venue.platform.withListenersBlocked(() -> IntStream.rangeClosed(1, 100).forEach(queue::value));
    queue.value(101);
    venue.platform.settle();

    assertThat(numbers.take()).hasSize(18).startsWith("gap of 84", "85").endsWith("100", "101");
  }

  @Test
  void changesOfStateAreBoundedTooAndNoGapIsForgotten() {
    started(1);

    venue.platform.withListenersBlocked(() -> {
      for (int drop = 0; drop < 200; drop++) {
        venue.platform.socket().drop();
        venue.accept().push(brokerTrades(true, 9));
      }
    });

    assertThat(heard.take()).hasSize(66).startsWith("gap", "9").endsWith("LIVE");
  }

  @Test
  void aListenerThatThrowsStillGetsTheNextTrade() {
    venue.feeds.trades(
        "A",
        trade -> {
          heard.onValue(trade);
          throw new AssertionError("from the listener");
        });

    venue.accept().push(brokerTrades(true, 1, 2));

    assertThat(heard.take()).containsExactly("1", "2");
  }

  private Socket started(int... replayed) {
    venue.feeds.trades("A", heard);
    Socket socket = venue.accept();
    socket.push(brokerTrades(true, replayed));
    assertThat(heard.take()).hasSize(1 + replayed.length);
    return socket;
  }
}
