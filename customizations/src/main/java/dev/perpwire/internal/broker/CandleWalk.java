package dev.perpwire.internal.broker;

import static java.util.concurrent.CompletableFuture.completedFuture;
import static java.util.concurrent.CompletableFuture.failedFuture;

import dev.perpwire.Candle;
import dev.perpwire.CandleInterval;
import dev.perpwire.IncompleteListException;
import dev.perpwire.broker.model.Kline;
import dev.perpwire.internal.Failure;
import dev.perpwire.internal.call.CallContext;
import dev.perpwire.internal.paging.PageSource;
import dev.perpwire.internal.trading.TimeRange;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/**
 * One walk back through a contract's candles. A page covers a stretch of time, so an empty one has
 * three meanings, which are told apart here: a pause in trading, the time before the listing, and
 * the end of what the venue keeps.
 */
public final class CandleWalk {
  /** The most intervals that one request covers. */
  public static final int PAGE = 1000;

  /** The candles of each interval that the platform keeps. */
  private static final int KEPT = 3500;

  /** Allows for candles that open during the walk, and for a clock that is a little off. */
  private static final int SLACK = 10;

  private static final long DAY = Duration.ofDays(1).toMillis();

  /** The venue's call: the candles that open between two times, both included, oldest first. */
  interface Klines {
    CompletableFuture<List<Kline>> fetch(
        CallContext context, CandleInterval interval, long startTime, long endTime);
  }

  private final Klines klines;
  private final CandleInterval interval;
  private final long length;
  private final long from;
  private final long to;
  private final long now;
  private final boolean mayBeCut;

  /** Everything after this time has been read. */
  private long end;

  private long count;
  private long oldest;

  /** The start of a day that had trades but has shown no candle yet; 0 if there is none. */
  private long tradedDay;

  CandleWalk(Klines klines, CandleInterval interval, TimeRange range, long now) {
    this.klines = klines;
    this.interval = interval;
    this.now = now;
    length = shortest(interval).toMillis();
    from = range.fromMillis();
    to = range.toMillis();
    // Only a count from the newest candle shows whether the venue has begun to drop old ones.
    mayBeCut = from < now - (KEPT - SLACK) * length;
    end = mayBeCut ? Math.max(now, to - 1) : to - 1;
    oldest = Math.min(end, now);
  }

  PageSource<Candle> start() {
    return this::next;
  }

  private CompletableFuture<PageSource.Page<Candle>> next(CallContext context) {
    if (end < from) {
      return isFull() ? cutUnlessUnlisted(context) : ended(/* cut= */ false);
    }
    return klines
        .fetch(context, interval, from, end)
        .thenCompose(bars -> bars.isEmpty() ? pastEmptyPage(context) : completedFuture(page(bars)));
  }

  private PageSource.Page<Candle> page(List<Kline> bars) {
    List<Candle> newestFirst =
        bars.stream()
            .filter(bar -> bar.openTime() <= end)
            .map(BrokerQuotes::candle)
            .sorted(Comparator.comparing(Candle::openTime).reversed())
            .toList();
    if (newestFirst.isEmpty()) {
      throw new IncompleteListException(
          Failure.of("listKlines cannot be paged: its cursor makes no progress"));
    }
    count += newestFirst.size();
    oldest = newestFirst.getLast().openTime().toEpochMilli();
    end = oldest - 1;
    tradedDay = 0;
    return new PageSource.Page<>(newestFirst, oldest - length < from ? null : this::next);
  }

  private CompletableFuture<PageSource.Page<Candle>> pastEmptyPage(CallContext context) {
    long stride = (PAGE - SLACK) * length;
    end = Math.min(end, now) - stride;
    if (isFull() || (tradedDay > 0 && end < tradedDay)) {
      return cutUnlessUnlisted(context);
    }
    if (length >= DAY) {
      return ended(/* cut= */ false); // No contract pauses for 1,000 days.
    }
    if (end - from < 2 * stride) {
      return goOn();
    }
    return lastTradedDay(context, end).thenCompose(this::skipTo);
  }

  private CompletableFuture<PageSource.Page<Candle>> skipTo(long day) {
    if (day == 0) {
      return ended(/* cut= */ false);
    }
    end = Math.min(end, day + DAY - 1);
    tradedDay = day >= from && day + DAY <= oldest ? day : 0;
    return goOn();
  }

  /** Nothing is missing from a range that ends before the contract's first trade. */
  private CompletableFuture<PageSource.Page<Candle>> cutUnlessUnlisted(CallContext context) {
    return to > oldest || length >= DAY
        ? ended(/* cut= */ true)
        : lastTradedDay(context, to - 1).thenCompose(day -> ended(/* cut= */ day != 0));
  }

  /** Daily candles reach back years, so one request shows the last day with trades; 0 for none. */
  private CompletableFuture<Long> lastTradedDay(CallContext context, long upTo) {
    return klines
        .fetch(context, CandleInterval.DAY_1, Math.max(1, from - DAY), upTo)
        .thenApply(days ->
            days.stream()
                .filter(bar -> bar.volume().signum() > 0)
                .mapToLong(Kline::openTime)
                .max()
                .orElse(0));
  }

  private boolean isFull() {
    return mayBeCut && Math.abs(count - KEPT) <= SLACK;
  }

  private CompletableFuture<PageSource.Page<Candle>> goOn() {
    return completedFuture(new PageSource.Page<>(List.of(), this::next));
  }

  private CompletableFuture<PageSource.Page<Candle>> ended(boolean cut) {
    if (!cut) {
      return completedFuture(new PageSource.Page<>(List.of(), null));
    }
    Instant earliest = Instant.ofEpochMilli(oldest);
    String summary =
        "The venue keeps no %s candles before %s; start there, or use a longer interval"
            .formatted(interval, earliest);
    return failedFuture(new IncompleteListException(Failure.of(summary), earliest));
  }

  /** How long a candle lasts at least. */
  public static Duration shortest(CandleInterval interval) {
    return switch (interval) {
      case MINUTE_1 -> Duration.ofMinutes(1);
      case MINUTE_5 -> Duration.ofMinutes(5);
      case MINUTE_15 -> Duration.ofMinutes(15);
      case MINUTE_30 -> Duration.ofMinutes(30);
      case HOUR_1 -> Duration.ofHours(1);
      case HOUR_2 -> Duration.ofHours(2);
      case HOUR_4 -> Duration.ofHours(4);
      case HOUR_6 -> Duration.ofHours(6);
      case HOUR_8 -> Duration.ofHours(8);
      case HOUR_12 -> Duration.ofHours(12);
      case DAY_1 -> Duration.ofDays(1);
      case WEEK_1 -> Duration.ofDays(7);
      case MONTH_1 -> Duration.ofDays(28);
    };
  }
}
