package dev.perpwire.internal.trading;

import static java.util.concurrent.CompletableFuture.completedFuture;

import dev.perpwire.Candle;
import dev.perpwire.CandleInterval;
import dev.perpwire.Instrument;
import dev.perpwire.internal.call.CallContext;
import dev.perpwire.internal.paging.Pages;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** Collects a time range from venues that page backwards. */
public final class Candles {
  /** Venues read zero as "no bound", and far times overflow them. */
  private static final Instant EARLIEST = Instant.ofEpochMilli(2);

  private static final Instant LATEST = Instant.parse("2200-01-01T00:00:00Z");

  private Candles() {}

  public static CompletableFuture<List<Candle>> between(
      CallContext context,
      MarketAdapter market,
      Instrument instrument,
      CandleInterval interval,
      Instant from,
      Instant to) {
    if (millis(from) == millis(to)) {
      return completedFuture(List.of());
    }
    Deque<Candle> oldestFirst = new ArrayDeque<>();
    return Pages.scan(
            context,
            market.candles(instrument, interval, millis(from), millis(to)),
            candle -> {
              boolean inRange = !candle.openTime().isBefore(from);
              if (inRange && candle.openTime().isBefore(to)) {
                oldestFirst.addFirst(candle);
              }
              return inRange;
            })
        .thenApply(done -> List.copyOf(oldestFirst));
  }

  /** Rounded up, so that a bound between two milliseconds keeps its meaning. */
  private static long millis(Instant time) {
    Instant clamped = time.isBefore(EARLIEST) ? EARLIEST : time.isAfter(LATEST) ? LATEST : time;
    return clamped.plusNanos(999_999).toEpochMilli();
  }
}
