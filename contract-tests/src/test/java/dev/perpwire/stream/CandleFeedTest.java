package dev.perpwire.stream;

import static dev.perpwire.stream.Frames.brokerPush;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.perpwire.Candle;
import dev.perpwire.CandleInterval;
import dev.perpwire.Feed;
import dev.perpwire.stream.ScriptedPlatform.Socket;
import java.math.BigDecimal;
import java.util.Arrays;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Candles are written as minute:close. */
class CandleFeedTest {
  private final ScriptedStreams venue = ScriptedStreams.broker();
  private final Heard<Candle> heard =
      new Heard<>(candle -> candle.openTime().getEpochSecond() / 60 + ":" + candle.close());
  private final Feed<Candle> feed = venue.feeds.candles("A", CandleInterval.MINUTE_1, heard);

  @AfterEach
  void close() {
    venue.close();
  }

  @Test
  void startsWithTheCurrentCandleAndTellsALateChangeAsAGap() {
    venue
        .accept()
        .push(replay("1:5 2:6"), push("2:7"), push("2:7"), push("3:8"), push("2:7"), push("2:9"));

    assertThat(heard.take()).containsExactly("LIVE", "2:6", "2:7", "3:8", "gap");
  }

  @Test
  void aFormWithLessVolumeMayHaveBeenOvertakenSoAReplayDecides() {
    venue.accept().push(replay("1:5"), push("1:6").replace("\"v\":\"3\"", "\"v\":\"2\""));

    venue.platform.socket().push(replay("1:5"));

    assertThat(heard.take())
        .containsExactly("LIVE", "1:5", "STALE UnreadableReplyException", "LIVE", "1:5");
  }

  @Test
  void aSlowListenerGetsTheLastFormOfEveryCandle() {
    Socket socket = venue.accept();

    venue.platform.withListenersBlocked(
        () -> socket.push(replay("1:5"), push("1:6"), push("2:7"), push("2:8"), push("3:9")));

    assertThat(heard.take()).containsExactly("LIVE", "1:6", "2:8", "3:9");
  }

  @Test
  void aShortOutageIsFilledAndALongOneReported() {
    venue.accept().push(replay("2:5"));
    venue.platform.socket().drop();
    venue.accept().push(replay("1:4 2:6 3:7"));
    assertThat(heard.take()).endsWith("STALE ConnectionException", "LIVE", "2:6", "3:7");

    venue.platform.socket().drop();
    venue.accept().push(replay("20:1"));

    assertThat(heard.take()).containsExactly("STALE ConnectionException", "gap", "LIVE", "20:1");
    assertThat(feed.latest()).map(Candle::close).contains(BigDecimal.ONE);
  }

  private static String replay(String candles) {
    return brokerPush("A", "kline", true, items(candles));
  }

  private static String push(String candles) {
    return brokerPush("A", "kline", false, items(candles));
  }

  private static String items(String candles) {
    return Arrays.stream(candles.split(" ", -1))
        .map(candle -> candle.split(":", -1))
        .map(parts ->
            "{\"t\":%d,\"o\":\"1\",\"h\":\"9\",\"l\":\"1\",\"c\":\"%s\",\"v\":\"3\"}"
                .formatted(Long.parseLong(parts[0]) * 60_000, parts[1]))
        .collect(joining(","));
  }
}
