package dev.perpwire.simulation;

import dev.perpwire.Balance;
import dev.perpwire.FeedState;
import dev.perpwire.Fill;
import dev.perpwire.Order;
import dev.perpwire.OrderBook;
import dev.perpwire.OrderStatus;
import dev.perpwire.OrderType;
import dev.perpwire.Position;
import dev.perpwire.Side;
import dev.perpwire.Trade;
import dev.perpwire.sandbox.internal.engine.Market;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Rule 4. What the listeners hear replays to the ledger: each thing once, true and in order. */
final class Events implements Rule {
  /** A congested link and a frozen process, one after the other. */
  private static final Duration LONGEST_DELAY = Duration.ofMinutes(2);

  private final World world;
  private final Ledger ledger;
  private final Set<Object> books = new HashSet<>();
  private final Map<Object, Integer> trades = new HashMap<>();

  // What the present process has heard.
  private final Map<String, Order> orders = new HashMap<>();
  private final Map<Ledger.Holding, Position> positions = new LinkedHashMap<>();
  private final Map<Ledger.Holding, Integer> sizesPassed = new HashMap<>();
  private final Map<String, Balance> balances = new HashMap<>();
  private final Map<Object, Integer> tradesHeard = new HashMap<>();
  private long newestFillMillis;
  private long newestEarlyFillMillis;
  private int process;

  Events(World world) {
    this.world = world;
    ledger = world.ledger;
  }

  @Override
  public void onVenueBook(Market market) {
    if (market.contract().name().equals(world.sandbox.symbol())) {
      books.add(Books.of(market));
    }
  }

  @Override
  public void onVenueTrade(Market market, dev.perpwire.sandbox.internal.engine.Trade trade) {
    if (market.contract().name().equals(world.sandbox.symbol())) {
      trades.merge(key(trade.time(), trade.price(), trade.quantity()), 1, Integer::sum);
    }
  }

  @Override
  public void onHeard(Client client, Object value) {
    if (client.number != process) {
      process = client.number;
      orders.clear();
      positions.clear();
      tradesHeard.clear();
      sizesPassed.clear();
      balances.clear();
      newestFillMillis = 0;
      newestEarlyFillMillis = 0;
    }
    if (value instanceof Fill fill) {
      heard(client, fill);
    } else if (value instanceof Order order) {
      heard(client, order);
    } else if (value instanceof Balance balance) {
      heard(balance);
    } else if (value instanceof Position position) {
      heard(position);
    } else if (value instanceof Client.Closed closed) {
      Ledger.Holding holding = Ledger.Holding.of(closed.position());
      positions.remove(holding);
      requireLater(holding, BigDecimal.ZERO);
      world.require(
          ledger.wasEmptySince(holding, world.now() - LONGEST_DELAY.toNanos()),
          Check.CLOSED_POSITION_IS_GONE,
          "it was told that %s had gone",
          holding);
    } else if (value instanceof OrderBook book) {
      world.require(
          books.contains(Books.of(book)),
          Check.BOOK_IS_REAL,
          "the venue never had the book %s",
          book);
    } else if (value instanceof Trade trade && trade.time().isAfter(world.start())) {
      Object key = key(trade.time().toEpochMilli(), trade.price(), trade.quantity());
      world.require(
          tradesHeard.merge(key, 1, Integer::sum) <= trades.getOrDefault(key, 0),
          Check.TRADE_IS_TOLD_ONCE,
          "%s was told more often than it happened",
          trade);
    }
  }

  /** An account that has not recovered breaks the ninth rule instead. */
  @Override
  public void onStage(Stage stage, Client client) {
    if (stage == Stage.IDLE_OVER && client.account.state() == FeedState.LIVE) {
      for (String id : ledger.fills().keySet()) {
        world.require(client.store.has(id), Check.EVERY_FILL_IS_TOLD, "fill %s was never told", id);
      }
      Map<Ledger.Holding, BigDecimal> replayed =
          client.number == process ? Ledger.sum(positions.values()) : Map.of();
      world.require(
          replayed.equals(ledger.held()),
          Check.POSITIONS_REPLAY,
          "the events add up to %s, but the account holds %s",
          replayed,
          ledger.held());
      for (Order order : orders.values()) {
        world.require(
            order.status().isFinal()
                || order.status() == OrderStatus.TRIGGERED
                || ledger.order(order.id()).orElseThrow().isOpen(),
            Check.ORDERS_MOVE_FORWARDS,
            "the last word was that %s",
            Words.of(order));
      }
    }
  }

  private void heard(Client client, Fill fill) {
    var real = ledger.fills().get(fill.id());
    world.require(
        !client.store.has(fill.id()), Check.FILL_IS_TOLD_ONCE, "fill %s was told twice", fill.id());
    world.require(
        real != null
            && real.quantity().compareTo(fill.quantity()) == 0
            && real.price().compareTo(fill.price()) == 0
            && real.order().contract().name().equals(Names.first(fill.symbol()))
            && fill.side().equals(Optional.of(real.order().terms().isBuy() ? Side.BUY : Side.SELL)),
        Check.FILL_IS_TOLD_ONCE,
        "the venue has no such fill as %s",
        fill);
    if (real != null) {
      // A fill whose push was missed can only be found after later ones.
      long since = world.nanosOf(real.time()) - Progress.AFTERMATH.toNanos();
      boolean mayBeLate = !world.isCalmSince(since);
      world.require(
          mayBeLate || real.time() >= newestFillMillis,
          Check.FILLS_COME_IN_ORDER,
          "fill %s was told after a newer one",
          fill.id());
      newestFillMillis = Math.max(newestFillMillis, real.time());
      requireCatchUpFirst(client, fill.id(), real.time());
      world.reach(
          RareState.FILL_TOLD_AFTER_A_RESTART, world.nanosOf(real.time()) < client.startedAt);
    }
  }

  /** A catch-up that stands still for half a minute lets newer fills pass. */
  private void requireCatchUpFirst(Client client, String id, long millis) {
    boolean isCaughtUp =
        world.nanosOf(millis) < client.startedAt - StreamFaults.LONGEST_LAG.toNanos();
    world.require(
        !isCaughtUp || millis >= newestEarlyFillMillis,
        Check.CATCH_UP_COMES_FIRST,
        "fill %s is from before the start, and was told after a newer one",
        id);
    if (!world.hasPassed(Progress.AFTERMATH, client.startedAt)) {
      newestEarlyFillMillis = Math.max(newestEarlyFillMillis, millis);
    }
  }

  /** Sizes may be skipped, but those that are told come in the ledger's order. */
  private void requireLater(Ledger.Holding holding, BigDecimal size) {
    List<BigDecimal> sizes = ledger.sizesOf(holding);
    int passed = sizesPassed.getOrDefault(holding, 0);
    int skipped = sizes.subList(passed, sizes.size()).indexOf(size.stripTrailingZeros());
    world.require(skipped >= 0, Check.POSITIONS_MOVE_FORWARDS, "%s went back to %s", holding, size);
    sizesPassed.put(holding, passed + Math.max(0, skipped));
  }

  private void heard(Balance balance) {
    Balance before = balances.put(balance.asset(), balance);
    world.require(
        before == null || !figures(before).equals(figures(balance)),
        Check.ROUNDING_IS_NO_CHANGE,
        "%s was told after %s",
        balance,
        before);
  }

  private static List<BigDecimal> figures(Balance balance) {
    return Stream.of(balance.total(), balance.available(), balance.equity())
        .flatMap(Optional::stream)
        .map(it -> it.setScale(8, RoundingMode.DOWN))
        .toList();
  }

  private void heard(Client client, Order order) {
    Order before = orders.put(order.id(), order);
    var real = ledger.order(order.id()).orElseThrow();
    world.require(
        order.type() == OrderType.MARKET
            || world
                .placementOf(real.terms().clientOrderId())
                .filter(call ->
                    call.client.equals(client) && real.terms().isMarket() && !real.terms().isStop())
                .isEmpty(),
        Check.OWN_ORDER_KEEPS_ITS_TYPE,
        "our market order %s was told as %s",
        order.id(),
        order.type());
    BigDecimal filled = order.filledQuantity().orElse(real.filled());
    world.require(
        filled.compareTo(real.filled()) <= 0
            && (!order.status().isFinal() || !real.isOpen())
            && (order.status() != OrderStatus.FILLED || real.isFilled()),
        Check.ORDERS_MOVE_FORWARDS,
        "it was told that %s, but the venue has %s",
        Words.of(order),
        Ledger.describe(real));
    if (before != null) {
      world.require(
          filled.compareTo(before.filledQuantity().orElse(BigDecimal.ZERO)) >= 0
              && (order.status().isFinal() || !before.status().isFinal()),
          Check.ORDERS_MOVE_FORWARDS,
          "it was told that %s, and then that %s",
          Words.of(before),
          Words.of(order));
    }
  }

  private void heard(Position position) {
    Ledger.Holding holding = Ledger.Holding.of(position);
    positions.put(holding, position);
    requireLater(holding, position.quantity());
    world.require(
        !world.scenario.isEdgex()
            || !positions.containsKey(new Ledger.Holding(holding.symbol(), !holding.isLong())),
        Check.FLIP_CLOSES_FIRST,
        "%s was told before the other side had ended",
        holding);
  }

  private static Object key(long millis, BigDecimal price, BigDecimal quantity) {
    return List.of(millis, price.stripTrailingZeros(), quantity.stripTrailingZeros());
  }
}
