package dev.perpwire.sandbox.internal.engine;

import java.math.BigDecimal;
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

  private final Interval interval;
  private final long listedAt;
  private final BigDecimal openingPrice;
  private final int place;
  private final Deque<Settlement> newestFirst = new ArrayDeque<>();
  private long recordingSince = Long.MAX_VALUE;
  private BigDecimal nextRate = new BigDecimal("0.00005");

  Funding(Interval interval, long listedAt, BigDecimal openingPrice, int place) {
    this.interval = interval;
    this.listedAt = listedAt;
    this.openingPrice = openingPrice;
    this.place = place;
  }

  public Interval interval() {
    return interval;
  }

  /** The rate that is announced for the coming settlement. */
  public BigDecimal nextRate() {
    return nextRate;
  }

  /** The settlements up to that time, newest first. */
  public Stream<Settlement> until(long time) {
    Stream<Settlement> madeUp =
        LongStream.iterate(
                interval.start(Math.min(time, recordingSince)),
                start -> recordingSince > listedAt && start >= interval.start(listedAt),
                start -> interval.start(start - 1))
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

  void announce(BigDecimal rate) {
    nextRate = rate;
  }

  void add(Settlement settlement) {
    startRecording(settlement.time() - 1);
    newestFirst.addFirst(settlement);
  }
}
