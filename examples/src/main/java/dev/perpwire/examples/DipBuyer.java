package dev.perpwire.examples;

import dev.perpwire.Exchange;
import dev.perpwire.Instrument;
import dev.perpwire.Order;
import dev.perpwire.OrderRequest;
import dev.perpwire.Position;
import dev.perpwire.PositionSide;
import dev.perpwire.Side;
import dev.perpwire.TimeInForce;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;

/** A small strategy that knows no venue: bid under the market, and sell whatever that buys. */
final class DipBuyer {
  private static final BigDecimal DIP = new BigDecimal("0.995");
  private static final BigDecimal LOTS = new BigDecimal("4");
  private static final BigDecimal LEVERAGE = new BigDecimal("5");

  private final Exchange exchange;
  private final String symbol;

  DipBuyer(Exchange exchange, String symbol) {
    this.exchange = exchange;
    this.symbol = symbol;
  }

  BigDecimal bestBid() {
    return exchange.market().orderBook(symbol, 1).bids().getFirst().price();
  }

  /** Rests a few of the smallest lots half a percent under {@code price}. */
  Order bidUnder(BigDecimal price) {
    Instrument instrument = exchange.market().instrument(symbol);
    BigDecimal quantity = instrument.minQuantity().orElse(instrument.stepSize()).multiply(LOTS);
    BigDecimal limit = instrument.roundPrice(price.multiply(DIP), RoundingMode.DOWN);
    exchange.account().setLeverage(symbol, LEVERAGE);
    return exchange
        .orders()
        .place(
            OrderRequest.limit(symbol, Side.BUY, quantity, limit)
                .timeInForce(TimeInForce.POST_ONLY)
                .build());
  }

  Order lookUp(Order order) {
    return exchange.orders().get(symbol, order.id());
  }

  /** Cancels what is left of the bid, and returns the profit from selling what it bought. */
  BigDecimal getOut(Order bid) {
    exchange.orders().cancel(bid);
    for (Position position : exchange.account().positions(symbol)) {
      if (position.side() == PositionSide.LONG) {
        exchange
            .orders()
            .place(
                OrderRequest.market(symbol, Side.SELL, position.quantity())
                    .reduceOnly(true)
                    .build());
      }
    }
    return exchange.orders().fills(symbol).stream()
        .map(fill ->
            orZero(fill.realizedPnl())
                .subtract(orZero(fill.fee()))
                .subtract(orZero(fill.liquidationFee())))
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  private static BigDecimal orZero(Optional<BigDecimal> amount) {
    return amount.orElse(BigDecimal.ZERO);
  }
}
