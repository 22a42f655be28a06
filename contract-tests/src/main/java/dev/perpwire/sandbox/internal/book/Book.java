package dev.perpwire.sandbox.internal.book;

import dev.perpwire.sandbox.internal.Problem;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/** The one account's orders and fills. Apart from its contracts, it needs the engine's lock. */
public final class Book {
  /** Ids are as long as real ones, so that a client that rounds them through a double fails. */
  private static final long FIRST_ID = 1_858_796_203_149_438_465L;

  /** Each sandbox has ids of its own, so that a bot that mixes up two venues fails. */
  private static final long IDS_PER_BOOK = 1_000_000_000L;

  private static final AtomicLong BOOKS = new AtomicLong();

  private final List<Contract> contracts;
  private final Account account;
  private final Map<Contract, Preferences> preferences = new HashMap<>();
  private final Map<String, Order> byId = new LinkedHashMap<>();
  private final Map<String, Order> byClientId = new HashMap<>();
  private final NavigableMap<Long, Order> open = new TreeMap<>();
  private final NavigableMap<Long, Order> ended = new TreeMap<>();
  private final NavigableMap<Long, Fill> fills = new TreeMap<>();
  private final long firstId = FIRST_ID + BOOKS.getAndIncrement() * IDS_PER_BOOK;
  private long nextId = firstId;

  public Book(List<Contract> contracts, Map<String, BigDecimal> deposits) {
    this.contracts = List.copyOf(contracts);
    account = new Account(deposits);
  }

  public List<Contract> contracts() {
    return contracts;
  }

  public Contract contract(String id) {
    return contracts.stream()
        .filter(contract -> contract.id().equals(id))
        .findFirst()
        .orElseThrow(() -> Problem.UNKNOWN_CONTRACT.refusal("There is no contract '" + id + "'"));
  }

  public Account account() {
    return account;
  }

  public Preferences preferences(Contract contract) {
    return preferences.computeIfAbsent(contract, unused -> new Preferences());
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

  /** A number that grows with every new order and fill. */
  public long version() {
    return nextId - firstId;
  }

  public void requireUnused(String clientOrderId) {
    if (byClientId.containsKey(clientOrderId)) {
      throw Problem.DUPLICATE_ORDER.refusal("The client order id has been used before");
    }
  }

  /** Accepts an order, and settles it at once if it is one that cannot rest. */
  public Order place(Terms terms, long now) {
    Order order = accept(terms, now);
    boolean immediate =
        !terms.isStop() && (terms.isMarket() || terms.lifetime() == Terms.Lifetime.IMMEDIATE);
    if (immediate && terms.crosses()) {
      fill(order, terms.quantity(), terms.contract().quoteFor(terms.isBuy()), false, now);
    } else if (immediate || (terms.lifetime() == Terms.Lifetime.POST_ONLY && terms.crosses())) {
      end(order, Order.Status.COULD_NOT_FILL, now);
    }
    return order;
  }

  /** Accepts a market order whose worst price falls short of the quote, and cancels it. */
  public Order placeUnfillable(Terms terms, long now) {
    Order order = accept(terms, now);
    end(order, Order.Status.COULD_NOT_FILL, now);
    return order;
  }

  public void cancel(Order order, long now) {
    end(order, Order.Status.CANCELED_BY_USER, now);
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
    fill(order, quantity, order.terms().restingPrice(), !order.terms().isStop(), now);
  }

  private Order accept(Terms terms, long now) {
    requireUnused(terms.clientOrderId());
    BigDecimal margin = account.marginFor(terms);
    Order order = new Order(nextId++, terms, margin, now);
    byId.put(Long.toString(order.id()), order);
    byClientId.put(terms.clientOrderId(), order);
    open.put(order.id(), order);
    account.reserve(order);
    return order;
  }

  private void fill(Order order, BigDecimal wanted, BigDecimal price, boolean isMaker, long now) {
    Terms terms = order.terms();
    BigDecimal quantity =
        terms.effect().reducesOnly()
            ? wanted.min(account.held(Position.Key.closedBy(terms)))
            : wanted;
    if (quantity.signum() > 0) {
      Fill fill = account.trade(nextId++, order, quantity, price, isMaker, now);
      fills.put(fill.id(), fill);
      account.release(order);
      order.add(fill);
      account.reserve(order);
    }
    if (order.remaining().signum() == 0) {
      end(order, Order.Status.FILLED, now);
    } else if (quantity.compareTo(wanted) < 0) {
      end(order, Order.Status.NOTHING_TO_REDUCE, now);
    }
  }

  private void end(Order order, Order.Status outcome, long now) {
    account.release(order);
    order.end(outcome, now);
    open.remove(order.id());
    ended.put(order.id(), order);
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
