package dev.perpwire.internal.broker;

import static java.util.concurrent.CompletableFuture.completedFuture;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.perpwire.Candle;
import dev.perpwire.CandleInterval;
import dev.perpwire.IncompleteListException;
import dev.perpwire.broker.model.Kline;
import dev.perpwire.internal.call.CallRunner;
import dev.perpwire.internal.system.SystemPlatform;
import dev.perpwire.internal.system.SystemScheduler;
import dev.perpwire.internal.trading.TimeRange;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Against a model of the platform's server: a window of time, and the newest 3,500 of a kind. */
class CandleWalkTest {
  private static final Instant NOW = Instant.parse("2026-03-01T12:00:00Z");
  private static final long MINUTE = 60_000;
  private static final long DAY = 1440 * MINUTE;

  private final NavigableSet<Long> tradedMinutes = new TreeSet<>();
  private int kept = 3500;
  private int requests;

  @ParameterizedTest
  @ValueSource(ints = {1_200, 5_000, 400_000})
  void candlesGoOnPastAPause(int pause) {
    traded(0, 100);
    traded(100 + pause, 100);

    assertThat(candles(Instant.EPOCH, NOW.plusSeconds(1))).hasSize(200).isSorted();
    assertThat(requests).isLessThan(12);
  }

  @Test
  void aRangeFromBeforeTheListingIsNoError() {
    traded(0, 3000);

    assertThat(candles(Instant.MIN, Instant.MAX)).hasSize(3000).startsWith(ago(2999));
    assertThat(requests).isLessThan(8);
  }

  @Test
  void aRangeThatEndsBeforeTheListingIsEmpty() {
    traded(0, 20_000);

    assertThat(candles(ago(90_000), ago(80_000))).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"10080, 0", "3501, 0", "3600, 3000", "9000, 8000"})
  void aRangeThatReachesPastWhatIsKeptNamesTheEarliestTime(int from, int to) {
    traded(0, 20_000);

    assertThatThrownBy(() -> candles(ago(from), ago(to)))
        .hasMessageContaining("MINUTE_1 candles before " + ago(3499))
        .isInstanceOfSatisfying(
            IncompleteListException.class, cut -> assertThat(cut.earliest()).contains(ago(3499)));
    assertThat(candles(ago(3499), NOW)).hasSize(3499);
  }

  @Test
  void aVenueThatKeepsAnotherNumberIsFoundOutByItsDailyCandles() {
    kept = 5000;
    traded(0, 20_000);

    assertThatThrownBy(() -> candles(ago(15_000), NOW))
        .isInstanceOfSatisfying(
            IncompleteListException.class, cut -> assertThat(cut.earliest()).contains(ago(4999)));
  }

  @Test
  void aRecentRangeTakesOneRequest() {
    traded(0, 20_000);

    assertThat(candles(ago(500), ago(100))).hasSize(400).startsWith(ago(500)).endsWith(ago(101));
    assertThat(requests).isOne();
  }

  private static Instant ago(int minutes) {
    return NOW.minusMillis(minutes * MINUTE);
  }

  private void traded(int newestAgo, int minutes) {
    IntStream.range(0, minutes).forEach(i -> tradedMinutes.add(ago(newestAgo + i).toEpochMilli()));
  }

  private List<Instant> candles(Instant from, Instant to) {
    TimeRange range = new TimeRange(from, to);
    CandleWalk walk =
        new CandleWalk(
            (context, interval, start, end) -> completedFuture(serve(interval, start, end)),
            CandleInterval.MINUTE_1,
            range,
            NOW.toEpochMilli());
    CallRunner runner =
        new CallRunner(
            new SystemScheduler("perpwire"), SystemPlatform.CLOCK, SystemPlatform.RANDOM);
    try {
      return runner
          .blocking(context -> range.collect(context, walk.start(), Candle::openTime))
          .stream()
          .map(Candle::openTime)
          .toList();
    } finally {
      runner.close();
    }
  }

  private List<Kline> serve(CandleInterval interval, long startTime, long endTime) {
    requests++;
    long length = interval == CandleInterval.DAY_1 ? DAY : MINUTE;
    long end = Math.min(endTime, NOW.toEpochMilli());
    return tradedMinutes.descendingSet().stream()
        .map(time -> time / length * length)
        .distinct()
        .limit(kept)
        .filter(time -> time >= startTime && time > end - CandleWalk.PAGE * length && time <= end)
        .sorted()
        .map(CandleWalkTest::bar)
        .toList();
  }

  private static Kline bar(long openTime) {
    BigDecimal one = BigDecimal.ONE;
    return Kline.builder()
        .openTime(openTime)
        .open(one)
        .high(one)
        .low(one)
        .close(one)
        .volume(one)
        .build();
  }
}
