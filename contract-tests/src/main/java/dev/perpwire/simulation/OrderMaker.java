package dev.perpwire.simulation;

import dev.perpwire.Feature;
import dev.perpwire.OrderRequest;
import dev.perpwire.Position;
import dev.perpwire.PositionSide;
import dev.perpwire.Side;
import dev.perpwire.TimeInForce;
import dev.perpwire.Venue;
import dev.perpwire.sandbox.internal.engine.Market;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Makes the bot's orders, near enough to the market that many of them trade. */
final class OrderMaker {
  /** A little over the strict sandbox's minimum. */
  private static final BigDecimal LEAST_VALUE = BigDecimal.valueOf(150);

  /** No order whose client id starts so reaches the venue. */
  static final String TO_BE_LOST = "lost";

  private final World world;
  private final Dice dice;
  private final Venue venue;
  private int made;

  OrderMaker(World world, Dice dice) {
    this.world = world;
    this.dice = dice;
    venue = world.scenario.venue();
  }

  OrderRequest opening(String symbol) {
    Side side = anySide();
    int roll = dice.between(1, 100);
    if (roll <= 30) {
      return market(symbol);
    }
    if (roll <= 40 && venue.supports(Feature.STOP_LIMIT_ORDERS)) {
      return levered(stop(symbol, side, quantity(symbol), dice.between(2, 20)));
    }
    TimeInForce lifetime =
        dice.percent(75) ? TimeInForce.GTC : dice.pick(List.of(TimeInForce.values()));
    return levered(
        OrderRequest.limit(symbol, side, quantity(symbol), passive(symbol, side))
            .timeInForce(lifetime));
  }

  /** Its stop-loss lies far enough away to outlast a move of the order. */
  Action withExit(String symbol) {
    Side side = anySide();
    OrderRequest.Builder order =
        OrderRequest.limit(symbol, side, quantity(symbol), passive(symbol, side));
    int gain = side == Side.BUY ? 1 : -1;
    BigDecimal stopLoss = price(symbol, -gain * dice.between(100, 200));
    if (dice.percent(30)) {
      return new Action.PlaceWithExit(named(order), stopLoss);
    }
    if (dice.percent(50)) {
      order.attachTakeProfit(price(symbol, gain * dice.between(40, 80)));
    }
    return new Action.Place(named(order.attachStopLoss(stopLoss)));
  }

  /** Some of the old quotes again, and new ones around a middle that may have moved far. */
  List<OrderRequest> ladder(String symbol, List<OrderRequest> old) {
    int middle = dice.percent(50) ? 0 : dice.between(-30, 30);
    BigDecimal between = price(symbol, middle);
    List<OrderRequest> wanted = new ArrayList<>();
    for (OrderRequest quote : old) {
      int comparison = quote.price().orElseThrow().compareTo(between);
      if (comparison == (quote.side() == Side.BUY ? -1 : 1) && dice.percent(50)) {
        wanted.add(named(quote.toBuilder()));
      }
    }
    for (Side side : Side.values()) {
      for (int level = dice.between(0, 4); level > 0; level--) {
        int ticks = middle + (side == Side.BUY ? -1 : 1) * dice.between(1, 40);
        wanted.add(
            levered(
                OrderRequest.limit(symbol, side, quantity(symbol), price(symbol, ticks))
                    .timeInForce(dice.percent(50) ? TimeInForce.GTC : TimeInForce.POST_ONLY)));
      }
    }
    return wanted;
  }

  OrderRequest market(String symbol) {
    return levered(
        OrderRequest.market(symbol, anySide(), quantity(symbol)).urgent(dice.percent(40)));
  }

  OrderRequest toBeLost(String symbol) {
    return market(symbol).toBuilder().clientOrderId(TO_BE_LOST + made).build();
  }

  OrderRequest takeProfit(Position position) {
    Side side = closing(position);
    return named(
        OrderRequest.limit(
                position.symbol(), side, position.quantity(), passive(position.symbol(), side))
            .reduceOnly(true));
  }

  /** The price may pass its trigger before it arrives, or may have already. */
  Optional<OrderRequest> stopLoss(Position position) {
    if (!venue.supports(Feature.STOP_LIMIT_ORDERS)) {
      return Optional.empty();
    }
    int ticks = dice.between(-2, 50);
    return Optional.of(
        named(
            stop(position.symbol(), closing(position), position.quantity(), ticks)
                .reduceOnly(true)));
  }

  /** The same order at another price. */
  OrderRequest moved(OrderRequest old) {
    OrderRequest.Builder order =
        old.triggerPrice().isPresent()
            ? stop(old.symbol(), old.side(), old.quantity(), dice.between(-2, 50))
            : OrderRequest.limit(
                old.symbol(), old.side(), old.quantity(), passive(old.symbol(), old.side()));
    return old.reduceOnly() ? named(order.reduceOnly(true)) : levered(order);
  }

  OrderRequest invalid(String symbol) {
    BigDecimal price = passive(symbol, Side.BUY);
    BigDecimal quantity = quantity(symbol);
    BigDecimal oneLot = world.ledger.market(symbol).contract().step();
    return switch (dice.between(1, 6)) {
      case 1 -> levered(OrderRequest.limit("NO-SUCH-THING", Side.BUY, quantity, price));
      case 2 ->
          levered(
              OrderRequest.limit(symbol, Side.BUY, quantity, price.add(new BigDecimal("1E-9"))));
      case 3 -> levered(OrderRequest.limit(symbol, Side.BUY, quantity.scaleByPowerOfTen(6), price));
      case 4 -> levered(OrderRequest.market(symbol, anySide(), oneLot));
      case 5 -> named(OrderRequest.limit(symbol, Side.BUY, oneLot, price).reduceOnly(true));
      default ->
          named(
              OrderRequest.market(symbol, anySide(), quantity.scaleByPowerOfTen(2))
                  .reduceOnly(true));
    };
  }

  /** Ten times the size, or a price that is far through the market. */
  OrderRequest slipOfThePen(String symbol) {
    Side side = anySide();
    if (dice.percent(50)) {
      return levered(OrderRequest.market(symbol, side, quantity(symbol).multiply(BigDecimal.TEN)));
    }
    Market market = world.ledger.market(symbol);
    int tenth =
        market.price().divide(market.contract().tick(), 0, RoundingMode.DOWN).intValue() / 10;
    int ticks = (side == Side.BUY ? 1 : -1) * dice.between(tenth / 3, 9 * tenth);
    return levered(OrderRequest.limit(symbol, side, quantity(symbol), price(symbol, ticks)));
  }

  /** A new order under the client id of one that the venue has. */
  Optional<OrderRequest> underAUsedId(String symbol) {
    List<String> used =
        world.calls.stream()
            .flatMap(it -> it.placed().stream())
            .flatMap(it -> it.clientOrderId().stream())
            .toList();
    return dice.pickAny(used).map(id -> opening(symbol).toBuilder().clientOrderId(id).build());
  }

  private OrderRequest.Builder stop(String symbol, Side side, BigDecimal quantity, int ticks) {
    int sign = side == Side.BUY ? 1 : -1;
    BigDecimal trigger = price(symbol, sign * ticks);
    return venue.supports(Feature.STOP_MARKET_ORDERS) && dice.percent(50)
        ? OrderRequest.stopMarket(symbol, side, quantity, trigger)
        : OrderRequest.stopLimit(
            symbol, side, quantity, price(symbol, sign * (ticks + dice.between(-5, 20))), trigger);
  }

  private BigDecimal passive(String symbol, Side side) {
    return price(symbol, (side == Side.BUY ? -1 : 1) * dice.between(-3, 35));
  }

  private BigDecimal price(String symbol, int ticksAboveMarket) {
    Market market = world.ledger.market(symbol);
    return market
        .price()
        .add(market.contract().tick().multiply(BigDecimal.valueOf(ticksAboveMarket)));
  }

  private BigDecimal quantity(String symbol) {
    Market market = world.ledger.market(symbol);
    BigDecimal step = market.contract().step();
    BigDecimal leastLots =
        LEAST_VALUE.divide(market.contract().value(step, market.price()), 0, RoundingMode.CEILING);
    return step.multiply(leastLots.add(BigDecimal.valueOf(dice.between(0, 40))));
  }

  /** BHEX has no setting to fall back on. Elsewhere, naming a leverage may change the setting. */
  private OrderRequest levered(OrderRequest.Builder order) {
    boolean names = venue == Venue.BHEX || dice.percent(10);
    return named(names ? order.leverage(BigDecimal.valueOf(dice.percent(70) ? 10 : 20)) : order);
  }

  private OrderRequest named(OrderRequest.Builder order) {
    return order.clientOrderId("bot" + ++made).build();
  }

  private Side anySide() {
    return dice.percent(50) ? Side.BUY : Side.SELL;
  }

  private static Side closing(Position position) {
    return position.side() == PositionSide.LONG ? Side.SELL : Side.BUY;
  }
}
