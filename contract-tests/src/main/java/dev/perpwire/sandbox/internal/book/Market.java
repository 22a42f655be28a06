package dev.perpwire.sandbox.internal.book;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.stream.LongStream;

/**
 * Made-up public data around each contract's price. Every candle is summed from minutes that depend
 * on their time alone, so all intervals, pages and runs agree.
 */
public final class Market {
  public static final BigDecimal SETTLED_FUNDING_RATE = new BigDecimal("0.0001");
  public static final BigDecimal NEXT_FUNDING_RATE = new BigDecimal("0.00005");

  private static final long MINUTE = 60_000;
  private static final int SWING_TICKS = 500;
  private static final int RECENT_TRADES = 60;

  /** Trading from {@code start} up to {@code end}. */
  public record Candle(
      long start,
      long end,
      BigDecimal open,
      BigDecimal high,
      BigDecimal low,
      BigDecimal close,
      BigDecimal volume,
      BigDecimal value,
      long trades) {}

  /** One price of the order book. */
  public record Level(BigDecimal price, BigDecimal quantity) {}

  /** A public trade. */
  public record Trade(long time, BigDecimal price, BigDecimal quantity, boolean takerBought) {}

  private final long listedAt;

  public Market(long startedAt) {
    listedAt = Interval.MINUTE_1.start(Math.max(0, startedAt - Duration.ofDays(30).toMillis()));
  }

  /**
   * The starts of intervals since listing that lie from {@code first} to {@code last}, newest
   * first.
   */
  public LongStream starts(Interval interval, long first, long last) {
    long floor = Math.max(first, interval.start(listedAt));
    return LongStream.iterate(
        interval.start(last), start -> start >= floor, start -> interval.start(start - 1));
  }

  public Candle candle(Contract contract, Interval interval, long start, long now) {
    return sum(contract, start, interval.end(start), now);
  }

  public Candle lastDay(Contract contract, long now) {
    long end = Interval.MINUTE_1.end(now);
    return sum(contract, end - Duration.ofDays(1).toMillis(), end, now);
  }

  /** One side of the order book, best first. */
  public static List<Level> depth(Contract contract, boolean bids, long levels) {
    return LongStream.rangeClosed(1, levels)
        .mapToObj(
            level ->
                new Level(
                    price(contract, bids ? -level : level), steps(contract, 1000 + 100 * level)))
        .toList();
  }

  /** One trade a second, oldest first, ending at the contract's price. */
  public static List<Trade> trades(Contract contract, long limit, long now) {
    long last = now / 1000;
    return LongStream.rangeClosed(last - Math.min(limit, RECENT_TRADES) + 1, last)
        .mapToObj(
            second -> {
              boolean bought = second % 2 == 0;
              long ticks = second == last ? 0 : bought ? 1 : -1;
              return new Trade(
                  second * 1000,
                  price(contract, ticks),
                  steps(contract, 1 + noise(second, 50)),
                  bought);
            })
        .toList();
  }

  public static BigDecimal openInterest(Contract contract) {
    return steps(contract, 2_500_000);
  }

  private Candle sum(Contract contract, long start, long end, long now) {
    long first = Math.max(start, listedAt) / MINUTE;
    long last = Math.min(end - 1, now) / MINUTE;
    long high = 0;
    long low = 0;
    long steps = 0;
    long trades = 0;
    for (long minute = first; minute <= last; minute++) {
      high = Math.max(high, Math.max(offset(minute), offset(minute + 1)) + 1);
      low = Math.min(low, Math.min(offset(minute), offset(minute + 1)) - 1);
      steps += 1000 + noise(-minute, 4000);
      trades += 20 + noise(-minute, 40);
    }
    // The minute in progress stands at the contract's price, so that candles and ticker agree.
    long close = last == now / MINUTE ? 0 : offset(last + 1);
    BigDecimal volume = steps(contract, steps);
    return new Candle(
        start,
        end,
        price(contract, offset(first)),
        price(contract, high),
        price(contract, low),
        price(contract, close),
        volume,
        Contract.round(contract.value(volume, contract.price())),
        trades);
  }

  /** How many ticks from the contract's price a minute opens. */
  private static long offset(long minute) {
    return noise(minute, 2 * SWING_TICKS + 1) - SWING_TICKS;
  }

  private static long noise(long seed, int bound) {
    long mixed = seed * 0x9E3779B97F4A7C15L;
    return (((mixed ^ (mixed >>> 31)) * 0xBF58476D1CE4E5B9L) >>> 33) % bound;
  }

  private static BigDecimal price(Contract contract, long ticks) {
    return contract.price().add(contract.tick().multiply(BigDecimal.valueOf(ticks)));
  }

  private static BigDecimal steps(Contract contract, long count) {
    return contract.step().multiply(BigDecimal.valueOf(count));
  }
}
