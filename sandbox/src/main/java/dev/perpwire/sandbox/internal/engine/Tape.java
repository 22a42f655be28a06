package dev.perpwire.sandbox.internal.engine;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One contract's trades and candles: a {@link Backstory} until recording starts, then what
 * happened.
 */
public final class Tape {
  private static final long MINUTE = 60_000;
  private static final int RECENT_TRADES = 60;

  private final Contract contract;
  private final Backstory backstory;
  private final int keptMinutes;
  private final NavigableMap<Long, Candle> minutes = new TreeMap<>();
  private final Deque<Trade> recent = new ArrayDeque<>();

  /** No candle is older. */
  private long listedAt;

  private long recordingSince = Long.MAX_VALUE;
  private long lastId;
  private BigDecimal lastPrice;

  /** The last day up to the minute in progress, as a ticker may be read at every step. */
  private @Nullable Candle dayBefore;

  Tape(Contract contract, long listedAt, int keptMinutes) {
    this.keptMinutes = keptMinutes;
    this.contract = contract;
    this.listedAt = Interval.MINUTE_1.start(listedAt);
    backstory = new Backstory(contract);
    lastPrice = contract.openingPrice();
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

  public Candle candle(Interval interval, long start, long now) {
    return sum(start, interval.end(start), now);
  }

  public Candle lastDay(long now) {
    long end = Interval.MINUTE_1.end(now);
    long start = end - Duration.ofDays(1).toMillis();
    long minute = end - MINUTE;
    if (recordingSince >= minute) {
      return sum(start, end, now);
    }
    if (dayBefore == null || dayBefore.end() != minute) {
      dayBefore = sum(start, minute, now);
    }
    return Candle.quiet(start, end, dayBefore.open())
        .followedBy(dayBefore)
        .followedBy(sum(minute, end, now));
  }

  /** The latest trades, oldest first. */
  public List<Trade> trades(long limit, long now) {
    long count = Math.min(limit, RECENT_TRADES);
    long madeUp = recordingSince - listedAt < MINUTE ? 0 : Math.max(0, count - recent.size());
    return Stream.concat(
            backstory.trades(madeUp, Math.min(now, recordingSince)),
            recent.stream().skip(Math.max(0, recent.size() - count)))
        .toList();
  }

  /** The last price of the minute before that time. */
  public BigDecimal priceBefore(long time) {
    Map.Entry<Long, Candle> minute = minutes.lowerEntry(time);
    return minute == null ? contract.openingPrice() : minute.getValue().close();
  }

  BigDecimal lastPrice() {
    return lastPrice;
  }

  void startRecording(long now) {
    recordingSince = Math.min(recordingSince, now);
  }

  /** Until recording starts a trade leaves no trace, so that the market stands still. */
  Trade print(BigDecimal price, BigDecimal quantity, boolean takerBought, long now) {
    lastId = Math.max(now, lastId) + 1;
    Trade trade = new Trade(lastId, now, price, quantity, takerBought);
    if (recordingSince != Long.MAX_VALUE) {
      long start = Interval.MINUTE_1.start(now);
      Candle own =
          new Candle(
              start,
              start + MINUTE,
              price,
              price,
              price,
              price,
              quantity,
              Contract.round(contract.value(quantity, price)),
              1);
      minutes.merge(start, own, Candle::followedBy);
      if (minutes.size() > keptMinutes) {
        minutes.pollFirstEntry();
        listedAt = minutes.firstKey();
      }
      lastPrice = price;
      if (dayBefore != null && start < dayBefore.end()) {
        dayBefore = null;
      }
      recent.add(trade);
      if (recent.size() > RECENT_TRADES) {
        recent.remove();
      }
    }
    return trade;
  }

  /** A candle without trades stands at the price before it. */
  private Candle sum(long start, long end, long now) {
    long first = Math.max(start, listedAt) / MINUTE;
    long lastMadeUp = Math.min(now / MINUTE, recordingSince / MINUTE - 1);
    long last = Math.min((end - 1) / MINUTE, lastMadeUp);
    Stream<Candle> madeUp =
        first <= last
            ? Stream.of(backstory.minutes(first, last, last == lastMadeUp, start, end))
            : Stream.empty();
    List<Candle> parts =
        Stream.concat(madeUp, minutes.subMap(start, end).values().stream()).toList();
    BigDecimal open = parts.isEmpty() ? priceBefore(start) : parts.get(0).open();
    return parts.stream().reduce(Candle.quiet(start, end, open), Candle::followedBy);
  }
}
