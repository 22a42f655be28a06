package dev.perpwire.sandbox.internal.engine;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** One contract's funding rates: made-up settlements until recording starts, then real ones. */
public final class Funding {
  private static final BigDecimal MADE_UP_RATE = new BigDecimal("0.0001");

  /** A settlement's id is its time in microseconds, plus what keeps ids of one moment apart. */
  static final int IDS_PER_MILLI = 1000;

  /** Longs paid {@code rate} times their value at {@code price}. Ids grow with time. */
  public record Settlement(long id, long time, BigDecimal rate, BigDecimal price) {}

  private final long intervalMillis;
  private final long listedAt;
  private final BigDecimal openingPrice;
  private final int place;
  private final Deque<Settlement> newestFirst = new ArrayDeque<>();
  private long anchor;
  private long recordingSince = Long.MAX_VALUE;
  private BigDecimal nextRate = new BigDecimal("0.00005");

  Funding(Duration interval, long listedAt, BigDecimal openingPrice, int place) {
    intervalMillis = interval.toMillis();
    this.listedAt = listedAt;
    this.openingPrice = openingPrice;
    this.place = place;
  }

  public Duration interval() {
    return Duration.ofMillis(intervalMillis);
  }

  /** The last funding time up to that time. */
  public long periodStart(long time) {
    return time - Math.floorMod(time - anchor, intervalMillis);
  }

  /** The first funding time after that time. */
  public long periodEnd(long time) {
    return periodStart(time) + intervalMillis;
  }

  /** The rate that is announced for the coming settlement. */
  public BigDecimal nextRate() {
    return nextRate;
  }

  /** The settlements up to that time, newest first. */
  public Stream<Settlement> until(long time) {
    Stream<Settlement> madeUp =
        LongStream.iterate(
                periodStart(Math.min(time, recordingSince)),
                start -> recordingSince > listedAt && start >= periodStart(listedAt),
                start -> periodStart(start - 1))
            .mapToObj(start ->
                new Settlement(start * IDS_PER_MILLI + place, start, MADE_UP_RATE, openingPrice));
    return Stream.concat(newestFirst.stream().filter(settled -> settled.time() <= time), madeUp);
  }

  /** Empty for a contract that had never settled by that time. */
  public Optional<Settlement> latest(long time) {
    return until(time).findFirst();
  }

  void startRecording(long now) {
    recordingSince = Math.min(recordingSince, now);
  }

  /** Takes over a settlement from before the start. Funding times count from it. */
  void continueFrom(GivenContract.PastFunding last) {
    anchor = last.time();
    nextRate = last.rate();
    newestFirst.addFirst(
        new Settlement(
            last.time() * IDS_PER_MILLI + place, last.time(), last.rate(), openingPrice));
  }

  void announce(BigDecimal rate) {
    nextRate = rate;
  }

  void add(Settlement settlement) {
    startRecording(settlement.time() - 1);
    newestFirst.addFirst(settlement);
  }
}
