package dev.perpwire.examples;

import dev.perpwire.Candle;
import dev.perpwire.CandleInterval;
import dev.perpwire.Exchange;
import dev.perpwire.Feature;
import dev.perpwire.Instrument;
import dev.perpwire.Order;
import dev.perpwire.OrderClosedException;
import dev.perpwire.OrderRequest;
import dev.perpwire.Position;
import dev.perpwire.PositionSide;
import dev.perpwire.Side;
import dev.perpwire.TriggerPassedException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;

/**
 * Goes long on a new high and short on a new low, behind a stop that trails the price. It flattens
 * the account when it turns, so give it one of its own.
 */
final class TrendBot {
  private static final Duration LOOK_BACK = Duration.ofMinutes(10);
  private static final BigDecimal TRAIL = new BigDecimal("0.02");

  private final Exchange exchange;
  private final String symbol;
  private final BigDecimal value;
  private Optional<Order> stop = Optional.empty();

  /** Holds about {@code value} of the quote asset. */
  TrendBot(Exchange exchange, String symbol, BigDecimal value) {
    this.exchange = exchange;
    this.symbol = symbol;
    this.value = value;
    exchange.account().setLeverage(symbol, BigDecimal.valueOf(3));
  }

  /** Call it once a minute. */
  void step(Instant now) {
    Instant minute = now.truncatedTo(ChronoUnit.MINUTES);
    List<Candle> past =
        exchange.market().candles(symbol, CandleInterval.MINUTE_1, minute.minus(LOOK_BACK), minute);
    BigDecimal price = exchange.market().ticker(symbol).lastPrice().orElseThrow();
    boolean high = past.stream().allMatch(candle -> price.compareTo(candle.close()) > 0);
    boolean low = past.stream().allMatch(candle -> price.compareTo(candle.close()) < 0);
    if (high == low) {
      return;
    }
    Instrument instrument = exchange.market().instrument(symbol);
    if (exchange.account().netQuantity(symbol).signum() != (high ? 1 : -1)) {
      turn(high ? Side.BUY : Side.SELL, instrument.quantityFor(value, price));
    }
    if (exchange.venue().supports(Feature.STOP_LIMIT_ORDERS)) {
      exchange.account().positions(symbol).forEach(held -> trail(instrument, held, price));
    }
  }

  private void turn(Side side, BigDecimal quantity) {
    if (!exchange.account().flatten().isFlat()) {
      throw new IllegalStateException("The old position is still open");
    }
    stop = Optional.empty();
    Order entry = exchange.orders().place(OrderRequest.market(symbol, side, quantity).build());
    exchange.orders().awaitFinal(entry, Duration.ofSeconds(30));
  }

  private void trail(Instrument instrument, Position held, BigDecimal price) {
    boolean isLong = held.side() == PositionSide.LONG;
    BigDecimal gap = price.multiply(isLong ? TRAIL : TRAIL.negate());
    BigDecimal trigger = instrument.roundPrice(price.subtract(gap), RoundingMode.HALF_UP);
    BigDecimal limit = instrument.roundPrice(trigger.subtract(gap), RoundingMode.HALF_UP);
    // replace() takes off what the old stop has filled, so it is given the whole quantity.
    BigDecimal quantity = stop.flatMap(Order::quantity).orElse(held.quantity());
    OrderRequest next =
        OrderRequest.limit(symbol, isLong ? Side.SELL : Side.BUY, quantity, limit)
            .stopAt(trigger)
            .reduceOnly(true)
            .build();
    try {
      stop =
          stop.isEmpty()
              ? Optional.of(exchange.orders().place(next))
              : exchange.orders().replace(stop.get(), next).placed();
    } catch (OrderClosedException gone) {
      stop = Optional.empty();
      trail(instrument, held, price);
    } catch (TriggerPassedException tooLate) {
      exchange.account().closePosition(held);
    }
  }
}
