package dev.perpwire.examples;

import dev.perpwire.Exchange;
import dev.perpwire.Instrument;
import dev.perpwire.Order;
import dev.perpwire.OrderRequest;
import dev.perpwire.OrderStatus;
import dev.perpwire.Side;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Bids on a ladder under the price, and offers what each rung buys one rung higher. */
final class GridBot {
  private final Exchange exchange;
  private final String symbol;
  private final BigDecimal spacing;

  /** The working order of each rung, by the rung's buying price. */
  private final Map<BigDecimal, Order> rungs = new TreeMap<>();

  GridBot(Exchange exchange, String symbol, BigDecimal spacing) {
    this.exchange = exchange;
    this.symbol = symbol;
    this.spacing = spacing;
  }

  /** Lays the ladder, with about {@code value} of the quote asset on each rung. */
  void start(int count, BigDecimal value) {
    Instrument instrument = exchange.market().instrument(symbol);
    exchange.account().setLeverage(symbol, BigDecimal.valueOf(3));
    BigDecimal price = exchange.market().indexPrice(symbol);
    for (int i = 0; i < count; i++) {
      price = instrument.roundPrice(price.subtract(spacing), RoundingMode.DOWN);
      place(price, Side.BUY, instrument.quantityFor(value, price));
    }
  }

  /** Turns each rung whose order has filled to the other side. Call it every few seconds. */
  void step() {
    List<String> open = exchange.orders().open(symbol).stream().map(Order::id).toList();
    for (Map.Entry<BigDecimal, Order> rung : Map.copyOf(rungs).entrySet()) {
      if (!open.contains(rung.getValue().id())) {
        Order order = exchange.orders().get(symbol, rung.getValue().id());
        if (order.status() == OrderStatus.FILLED) {
          Side next = order.side().orElseThrow() == Side.BUY ? Side.SELL : Side.BUY;
          place(rung.getKey(), next, order.quantity().orElseThrow());
        }
      }
    }
  }

  /** What the fills since then have earned, after fees. */
  BigDecimal profitSince(Instant start) {
    return exchange.orders().fills(symbol, start).stream()
        .map(fill ->
            fill.realizedPnl()
                .orElseThrow()
                .subtract(fill.fee().orElseThrow())
                .subtract(fill.liquidationFee().orElse(BigDecimal.ZERO)))
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  private void place(BigDecimal rung, Side side, BigDecimal quantity) {
    boolean sells = side == Side.SELL;
    BigDecimal price = sells ? rung.add(spacing) : rung;
    OrderRequest request =
        OrderRequest.limit(symbol, side, quantity, price).reduceOnly(sells).build();
    rungs.put(rung, exchange.orders().place(request));
  }
}
