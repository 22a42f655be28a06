package dev.perpwire.sandbox.internal.engine;

import java.math.BigDecimal;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * The made-up trading that precedes a contract's first real trade. A minute depends on its time
 * alone, so all intervals, pages and runs agree.
 */
record Backstory(Contract contract) {
  private static final int SWING_TICKS = 500;

  /** Sums the minutes from {@code first} to {@code last}, which count from the epoch. */
  Candle minutes(long first, long last, boolean endsAtOpeningPrice, long start, long end) {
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
    BigDecimal volume = contract.steps(steps);
    return new Candle(
        start,
        end,
        price(offset(first)),
        price(high),
        price(low),
        price(endsAtOpeningPrice ? 0 : offset(last + 1)),
        volume,
        Contract.round(contract.value(volume, contract.openingPrice())),
        trades);
  }

  /** One trade a second, oldest first, ending at the opening price. */
  Stream<Trade> trades(long count, long until) {
    long last = until / 1000;
    return LongStream.rangeClosed(last - count + 1, last)
        .mapToObj(second -> {
          boolean bought = second % 2 == 0;
          long ticks = second == last ? 0 : bought ? 1 : -1;
          return new Trade(
              second * 1000,
              second * 1000,
              price(ticks),
              contract.steps(1 + noise(second, 50)),
              bought);
        });
  }

  private BigDecimal price(long ticks) {
    return contract.ticksFrom(contract.openingPrice(), ticks);
  }

  /** How many ticks from the opening price a minute opens. */
  private static long offset(long minute) {
    return noise(minute, 2 * SWING_TICKS + 1) - SWING_TICKS;
  }

  private static long noise(long seed, int bound) {
    long mixed = seed * 0x9E3779B97F4A7C15L;
    return (((mixed ^ (mixed >>> 31)) * 0xBF58476D1CE4E5B9L) >>> 33) % bound;
  }
}
