package dev.perpwire.sandbox.internal.engine;

import static java.math.BigDecimal.ZERO;

import dev.perpwire.sandbox.internal.Problem;
import dev.perpwire.sandbox.internal.Settings;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.TreeMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/** The one account's orders and fills. Apart from its contracts, it needs the engine's lock. */
public final class Book {
  private static final BigDecimal DEPOSIT = new BigDecimal("10000000");
  private static final BigDecimal COIN_DEPOSIT = new BigDecimal("100");
  private static final long BACKSTORY_MILLIS = Duration.ofDays(30).toMillis();

  private final boolean matching;
  private final boolean strict;
  private final int keptRecords;
  private final Listing listing;
  private final Matcher matcher;
  private final List<BookListener> listeners = new CopyOnWriteArrayList<>();
  private final Account account;
  private final Map<Contract, Preferences> preferences = new HashMap<>();
  private final Map<String, Order> byId = new LinkedHashMap<>();
  private final Map<String, Order> byClientId = new HashMap<>();
  private final NavigableMap<Long, Order> open = new TreeMap<>();
  private final NavigableMap<Long, Order> ended = new TreeMap<>();
  private final Queue<Order> inOrderOfEnding = new ArrayDeque<>();
  private final NavigableMap<Long, Fill> fills = new TreeMap<>();
  private final Set<Market> touched = new LinkedHashSet<>();
  private final long firstId;
  private long nextId;
  private long readLagMillis;

  /**
   * @param own the contracts that are listed unless the settings give others
   * @param hasCrossMargin false for a venue on which every position has margin of its own
   */
  public Book(
      Settings settings, List<Contract> own, Duration fundingInterval, boolean hasCrossMargin) {
    matching = settings.matching();
    strict = settings.strict();
    keptRecords = settings.keptRecords();
    firstId = settings.ids().first();
    nextId = firstId;
    listing = new Listing(settings, fundingInterval);
    account =
        new Account(contract -> matching && hasCrossMargin && preferences(contract).crossMargin);
    matcher = new Matcher(this);
    long now = settings.startedAt();
    settings.contracts().forEach(given -> listing.add(given, now));
    for (Contract contract : settings.contracts().isEmpty() ? own : List.<Contract>of()) {
      Market market = listing.add(contract, Math.max(0, now - BACKSTORY_MILLIS));
      if (matching) {
        market.startRecording(now);
      }
    }
    Map<String, BigDecimal> deposits = new TreeMap<>();
    for (Contract contract : contracts()) {
      deposits.putIfAbsent(contract.marginAsset(), contract.inverse() ? COIN_DEPOSIT : DEPOSIT);
    }
    if (!deposits.keySet().containsAll(settings.deposits().keySet())) {
      throw new IllegalArgumentException("A balance must be in one of " + deposits.keySet());
    }
    deposits.putAll(settings.deposits());
    deposits.forEach((asset, amount) -> account.post(new Deposit(newId(), now, asset, amount)));
  }

  public void listen(BookListener listener) {
    listeners.add(listener);
  }

  public void stopListening(BookListener listener) {
    listeners.remove(listener);
  }

  public boolean isMatching() {
    return matching;
  }

  /** Whether the venue's harsher habits are played. */
  public boolean isStrict() {
    return strict;
  }

  /** The contracts that are listed. */
  public List<Contract> contracts() {
    return listing.markets().stream().map(Market::contract).filter(this::isListed).toList();
  }

  /** Every contract's market, delisted or not, in order of listing. */
  public List<Market> markets() {
    return listing.markets();
  }

  /** Finds a delisted contract too. */
  public Contract contract(String id) {
    return listing.market(id).contract();
  }

  public Market market(Contract contract) {
    return listing.market(contract.id());
  }

  public boolean isListed(Contract contract) {
    return market(contract).status() != Market.Status.DELISTED;
  }

  public Account account() {
    return account;
  }

  public Preferences preferences(Contract contract) {
    return preferences.computeIfAbsent(contract, _ -> new Preferences(contract.rules()));
  }

  /** Every order, oldest first. */
  public Collection<Order> orders() {
    return Collections.unmodifiableCollection(byId.values());
  }

  public Optional<Order> byId(String id) {
    return Optional.ofNullable(byId.get(id));
  }

  public Optional<Order> byClientId(String id) {
    return Optional.ofNullable(byClientId.get(id));
  }

  /** Open orders with an id below the bound, newest first. */
  public Stream<Order> openBefore(long id) {
    return newestFirst(open, id);
  }

  /** Filled and cancelled orders with an id below the bound, newest first. */
  public Stream<Order> endedBefore(long id) {
    return newestFirst(ended, id);
  }

  /** Fills with an id below the bound, newest first. */
  public Stream<Fill> fillsBefore(long id) {
    return newestFirst(fills, id);
  }

  /** Fills with an id above the bound, oldest first. */
  public Stream<Fill> fillsAfter(long id) {
    return walk(fills.tailMap(id, false).values());
  }

  public void setReadLag(long millis) {
    readLagMillis = millis;
  }

  /** Whether a REST read shows the order yet. */
  public boolean shows(Order order, long now) {
    return readLagMillis == 0 || now - order.createdAt() >= readLagMillis;
  }

  /** Whether a REST read shows the fill, payment or deposit yet. */
  public boolean shows(Movement movement, long now) {
    return readLagMillis == 0 || now - movement.time() >= readLagMillis;
  }

  public boolean hasOpenOrders(Contract contract) {
    return open.values().stream().anyMatch(order -> order.contract().equals(contract));
  }

  /** Whether the contract has neither open orders nor positions. */
  public boolean isIdle(Contract contract) {
    return !hasOpenOrders(contract)
        && account.positions().noneMatch(position -> position.contract().equals(contract));
  }

  /** Guards a change of mode, which orders and positions made under the old one cannot survive. */
  public void requireIdle(Contract contract) {
    if (!isIdle(contract)) {
      throw Problem.CONTRACT_IN_USE.refusal(contract.name() + " has open orders or positions");
    }
  }

  /** A number that grows with every new order and every change of a balance. */
  public long version() {
    return nextId - firstId;
  }

  public void requireUnused(String clientOrderId) {
    if (byClientId.containsKey(clientOrderId)) {
      throw Problem.DUPLICATE_ORDER.refusal("The client order id has been used before");
    }
  }

  public void requireTradable(Terms terms) {
    Contract contract = terms.contract();
    if (market(contract).status() == Market.Status.HALTED) {
      throw Problem.CONTRACT_HALTED.refusal(contract.name() + " is closed to trading");
    }
    if (!isListed(contract) && !terms.effect().reducesOnly()) {
      throw Problem.UNKNOWN_CONTRACT.refusal(contract.name() + " is no longer listed");
    }
    if (!terms.isStop() && market(contract).isClosedTo(terms)) {
      throw Problem.MARKET_CLOSED.refusal(
          contract.name()
              + " takes only limit orders near its closing price while its market is closed");
    }
  }

  /** Accepts an order, and trades what can be traded at once. */
  public Order place(Terms terms, long now) {
    requireTradable(terms);
    requireUnused(terms.clientOrderId());
    Market market = market(terms.contract());
    BigDecimal margin =
        terms.isStop() ? ZERO : account.marginFor(terms, market.expectedPrice(terms));
    account.requireAvailable(terms.contract().marginAsset(), margin);
    Order order = accept(new Order(newId(), terms, null, false, margin, now));
    matcher.submit(order, now);
    afterTrading(market, now);
    return order;
  }

  public void cancel(Order order, long now) {
    end(order, Order.Status.CANCELED_BY_USER, now);
    publish(now);
  }

  /** Adds margin to a position, or removes some if the amount is negative. */
  public void addMargin(Position position, BigDecimal amount, long now) {
    account.addMargin(position, amount);
    tell(listener -> listener.onPosition(position, now));
    tell(listener -> listener.onBalance(position.contract().marginAsset(), now));
  }

  /** Fills an order at a test's request, so its mistakes are exceptions rather than refusals. */
  public void fillResting(Order order, BigDecimal quantity, long now) {
    if (!order.isOpen()) {
      throw new IllegalStateException(
          "Order " + order.id() + " is already " + (order.isFilled() ? "filled" : "cancelled"));
    }
    BigDecimal step = order.contract().step();
    if (quantity.compareTo(step) < 0
        || quantity.compareTo(order.remaining()) > 0
        || quantity.remainder(step).signum() != 0) {
      throw new IllegalArgumentException(
          "quantity must be a positive multiple of %s up to %s, not %s"
              .formatted(step, order.remaining().toPlainString(), quantity));
    }
    Market market = market(order.contract());
    matcher.fillAt(
        order, quantity, market.expectedPrice(order.terms()), !order.terms().isStop(), now);
    afterTrading(market, now);
  }

  Listing listing() {
    return listing;
  }

  Matcher matcher() {
    return matcher;
  }

  long newId() {
    return nextId++;
  }

  void tell(Consumer<BookListener> news) {
    listeners.forEach(news);
  }

  Order accept(Order order) {
    byId.put(Long.toString(order.id()), order);
    byClientId.putIfAbsent(order.terms().clientOrderId(), order);
    open.put(order.id(), order);
    account.reserve(order);
    announce(order, order.margin().signum() > 0, order.createdAt());
    return order;
  }

  /** Turns a waiting stop into a live order. */
  void fire(Order order, Order.Firing cause, BigDecimal margin) {
    account.release(order);
    order.fire(cause, margin);
    account.reserve(order);
    announce(order, margin.signum() > 0, cause.time());
  }

  void fill(Order order, Execution execution, long now) {
    List<Position> changed = new ArrayList<>(2);
    Fill fill = account.trade(newId(), order, execution, market(order.contract()), changed, now);
    fills.put(fill.id(), fill);
    account.release(order);
    order.add(fill);
    account.reserve(order);
    if (order.remaining().signum() == 0) {
      close(order, Order.Status.FILLED, now);
    }
    touch(market(order.contract()));
    tell(listener -> listener.onFill(fill));
    announce(order, false, now);
    changed.forEach(position -> tell(listener -> listener.onPosition(position, now)));
    tell(listener -> listener.onBalance(fill.asset(), now));
  }

  void end(Order order, Order.Status outcome, long now) {
    boolean freesMargin = order.margin().signum() > 0;
    close(order, outcome, now);
    announce(order, freesMargin, now);
  }

  /** Notes that a market's price or depth has changed, for {@link #publish}. */
  void touch(Market market) {
    touched.add(market);
  }

  /** Ends an operation. */
  void publish(long now) {
    for (Market market : touched) {
      market.nextVersion();
      tell(listener -> listener.onMarket(market, now));
    }
    touched.clear();
    forgetOldRecords();
  }

  private void forgetOldRecords() {
    while (inOrderOfEnding.size() > keptRecords) {
      Order order = inOrderOfEnding.remove();
      ended.remove(order.id());
      byId.remove(Long.toString(order.id()));
      byClientId.remove(order.terms().clientOrderId(), order);
    }
    while (account.movementCount() > keptRecords) {
      Movement oldest = account.oldestMovement();
      tell(listener -> listener.onForgetting(oldest));
      fills.remove(oldest.id());
      account.forget(oldest);
    }
  }

  private void afterTrading(Market market, long now) {
    if (matching) {
      matcher.react(market, now);
    }
    publish(now);
  }

  private void close(Order order, Order.Status outcome, long now) {
    Market market = market(order.contract());
    market.stops().remove(order);
    if (market.own(order.terms().isBuy()).remove(order) && matching) {
      touch(market);
    }
    account.release(order);
    order.end(outcome, now);
    open.remove(order.id());
    ended.put(order.id(), order);
    inOrderOfEnding.add(order);
  }

  private void announce(Order order, boolean marginChanged, long now) {
    tell(listener -> listener.onOrder(order, now));
    if (marginChanged) {
      tell(listener -> listener.onBalance(order.contract().marginAsset(), now));
    }
  }

  private static <T> Stream<T> newestFirst(NavigableMap<Long, T> items, long below) {
    return walk(items.headMap(below, false).descendingMap().values());
  }

  /** A view's own {@code stream()} first counts the whole view, which makes paging quadratic. */
  private static <T> Stream<T> walk(Collection<T> view) {
    return StreamSupport.stream(
        Spliterators.spliteratorUnknownSize(view.iterator(), Spliterator.ORDERED), false);
  }
}
