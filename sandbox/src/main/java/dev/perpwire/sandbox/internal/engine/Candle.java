package dev.perpwire.sandbox.internal.engine;

import static java.math.BigDecimal.ZERO;

import java.math.BigDecimal;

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
    long trades) {

  static Candle quiet(long start, long end, BigDecimal price) {
    return new Candle(start, end, price, price, price, price, ZERO, ZERO, 0);
  }

  Candle followedBy(Candle later) {
    return new Candle(
        start,
        end,
        open,
        high.max(later.high),
        low.min(later.low),
        later.close,
        volume.add(later.volume),
        value.add(later.value),
        trades + later.trades);
  }
}
