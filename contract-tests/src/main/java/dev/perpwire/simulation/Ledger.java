package dev.perpwire.simulation;

import dev.perpwire.PositionSide;
import dev.perpwire.sandbox.internal.engine.Book;
import dev.perpwire.sandbox.internal.engine.BookListener;
import dev.perpwire.sandbox.internal.engine.Fill;
import dev.perpwire.sandbox.internal.engine.Market;
import dev.perpwire.sandbox.internal.engine.Order;
import dev.perpwire.sandbox.internal.engine.Position;
import dev.perpwire.sandbox.internal.engine.Terms;
import dev.perpwire.sandbox.internal.engine.Trade;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The venue's own records, and how they came about. The rules believe nothing else. */
final class Ledger implements BookListener {
  /** A side of a contract. DOEX's split positions count as one. */
  record Holding(String symbol, boolean isLong) {
    static Holding of(dev.perpwire.Position position) {
      return new Holding(Names.first(position.symbol()), position.side() == PositionSide.LONG);
    }

    /** The one that a reduce-only order takes from. */
    static Holding closedBy(Order order) {
      return new Holding(order.contract().name(), !order.terms().isBuy());
    }

    @Override
    public String toString() {
      return (isLong ? "the long in " : "the short in ") + symbol;
    }
  }

  private final World world;
  private final Book book;
  private final Map<String, List<Order>> byClientId = new HashMap<>();
  private final Set<Order> open = new LinkedHashSet<>();
  private final Map<String, Fill> fills = new LinkedHashMap<>();
  private final Map<Holding, Long> changedAt = new LinkedHashMap<>();
  private final Map<Holding, List<BigDecimal>> sizes = new HashMap<>();
  private final Set<Holding> opened = new HashSet<>();

  /** The last moment at which each was empty. */
  private final Map<Holding, Long> emptyAt = new HashMap<>();

  Ledger(World world, Book book) {
    this.world = world;
    this.book = book;
    book.listen(this);
  }

  List<Market> markets() {
    return book.markets();
  }

  Market market(String symbol) {
    return markets().stream()
        .filter(it -> it.contract().name().equals(Names.first(symbol)))
        .findFirst()
        .orElseThrow();
  }

  Collection<Order> orders() {
    return book.orders();
  }

  List<Order> open() {
    return List.copyOf(open);
  }

  Optional<Order> order(String id) {
    return book.byId(id);
  }

  /** An order, and after a broker's stop the order that it became. */
  List<Order> withClientId(String id) {
    return byClientId.getOrDefault(id, List.of());
  }

  /** By id, oldest first. */
  Map<String, Fill> fills() {
    return fills;
  }

  /** Quantities without trailing zeros. */
  Map<Holding, BigDecimal> held() {
    Map<Holding, BigDecimal> held = new LinkedHashMap<>();
    book.account().positions().forEach(it -> add(held, holding(it), it.quantity()));
    return held;
  }

  /** The same for what the client says. */
  static Map<Holding, BigDecimal> sum(Collection<dev.perpwire.Position> positions) {
    Map<Holding, BigDecimal> held = new LinkedHashMap<>();
    positions.forEach(it -> add(held, Holding.of(it), it.quantity()));
    return held;
  }

  /** What the first contract is margined in. */
  String asset() {
    return markets().getFirst().contract().marginAsset();
  }

  /** The balance of that asset as the venue states it, which on edgeX is the equity. */
  BigDecimal total() {
    BigDecimal wallet = book.account().balance(asset());
    return world.scenario.isEdgex()
        ? wallet.add(book.account().total(asset(), Position::unrealized))
        : wallet;
  }

  /** When each side that was ever held last changed. */
  Map<Holding, Long> changedAt() {
    return changedAt;
  }

  /** Each quantity that it has had, oldest first and without trailing zeros. */
  List<BigDecimal> sizesOf(Holding holding) {
    return sizes.getOrDefault(holding, List.of());
  }

  boolean hasChangedSince(Holding holding, long nanos) {
    return changedAt.getOrDefault(holding, Long.MIN_VALUE) >= nanos;
  }

  boolean wasEmptySince(Holding holding, long nanos) {
    return !held().containsKey(holding) || emptyAt.getOrDefault(holding, Long.MIN_VALUE) >= nanos;
  }

  static boolean isSame(dev.perpwire.Order named, Order order) {
    return named.id().equals(Long.toString(order.id()));
  }

  static boolean isProtectiveStop(Order order) {
    return order.awaitsTrigger() && order.terms().effect().reducesOnly();
  }

  static String describe(Order order) {
    Terms terms = order.terms();
    return "order %d (%s): %s%s %s %s at %s%s, %s, filled %s"
        .formatted(
            order.id(),
            terms.clientOrderId(),
            terms.effect().reducesOnly() ? "reduce-only " : "",
            terms.isBuy() ? "buy" : "sell",
            terms.quantity().toPlainString(),
            terms.contract().name(),
            terms.isMarket() ? "market" : terms.price().toPlainString(),
            terms.isStop() ? " on " + terms.trigger().price().toPlainString() : "",
            order.status(),
            order.filled().toPlainString());
  }

  @Override
  public void onOrder(Order order, long now) {
    List<Order> family =
        byClientId.computeIfAbsent(order.terms().clientOrderId(), id -> new ArrayList<>());
    boolean isNew = !family.contains(order);
    if (isNew) {
      family.add(order);
    }
    if (order.isOpen()) {
      open.add(order);
    } else {
      open.remove(order);
    }
    world.story.tell("venue", describe(order));
    world.reach(RareState.STOP_FIRED, order.firing().isPresent() || order.successor().isPresent());
    world.reach(RareState.LIQUIDATION, order.isLiquidation());
    world.rules.forEach(rule -> rule.onVenueOrder(order, isNew));
  }

  @Override
  public void onFill(Fill fill) {
    fills.put(Long.toString(fill.id()), fill);
    Order order = fill.order();
    boolean flips = fill.closed().signum() > 0 && fill.closed().compareTo(fill.quantity()) < 0;
    world.reach(RareState.POSITION_FLIPPED, flips);
    world.story.tell(
        "venue",
        "fill %d of order %d: %s"
            .formatted(fill.id(), order.id(), fill.quantity().toPlainString()));
  }

  @Override
  public void onPosition(Position position, long now) {
    changedAt.put(holding(position), world.now());
    sizes
        .computeIfAbsent(holding(position), any -> new ArrayList<>())
        .add(position.quantity().stripTrailingZeros());
    boolean wasEmpty = opened.add(holding(position));
    boolean isEmpty = position.quantity().signum() == 0;
    if (isEmpty) {
      opened.remove(holding(position));
    }
    if (wasEmpty || isEmpty) {
      emptyAt.put(holding(position), world.now());
    }
  }

  @Override
  public void onBalance(String asset, long now) {
    world.rules.forEach(Rule::onVenueBalance);
  }

  @Override
  public void onMarket(Market market, long now) {
    world.rules.forEach(rule -> rule.onVenueBook(market));
  }

  @Override
  public void onTrade(Market market, Trade trade) {
    world.rules.forEach(rule -> rule.onVenueTrade(market, trade));
  }

  private static Holding holding(Position position) {
    return new Holding(position.contract().name(), position.isLong());
  }

  private static void add(Map<Holding, BigDecimal> held, Holding holding, BigDecimal quantity) {
    held.put(
        holding, held.getOrDefault(holding, BigDecimal.ZERO).add(quantity).stripTrailingZeros());
  }
}
