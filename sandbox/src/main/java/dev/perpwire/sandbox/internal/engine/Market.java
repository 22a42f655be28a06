package dev.perpwire.sandbox.internal.engine;

import static java.math.BigDecimal.ZERO;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** One contract's moving state: its price, its order book, its trades and its funding. */
public final class Market {
  /** Whether a contract can be traded. */
  public enum Status {
    TRADING,
    /** Listed, but it takes no order and nothing fills. */
    HALTED,
    /** No longer listed. It takes only orders that reduce a position. */
    DELISTED,
    /** A stock whose own exchange is shut. It takes only limit orders near the closing price. */
    CLOSED
  }

  private static final Comparator<Order> BY_PRICE =
      Comparator.comparing(order -> order.terms().price());

  private final Contract contract;
  private final boolean showsOwnOrders;
  private final Tape tape;
  private final Funding funding;
  private final Liquidity othersBids;
  private final Liquidity othersAsks;
  private final NavigableSet<Order> ownBids =
      new TreeSet<>(
          BY_PRICE.reversed().thenComparingLong(Market::queuedAt).thenComparingLong(Order::id));
  private final NavigableSet<Order> ownAsks =
      new TreeSet<>(BY_PRICE.thenComparingLong(Market::queuedAt).thenComparingLong(Order::id));
  private final Set<Order> stops = new LinkedHashSet<>();
  private Status status = Status.TRADING;
  private BigDecimal price;
  private long version;
  private boolean isStock;
  private BigDecimal closingPrice = ZERO;

  Market(Contract contract, boolean showsOwnOrders, long listedAt, Funding funding) {
    this.contract = contract;
    this.showsOwnOrders = showsOwnOrders;
    this.funding = funding;
    tape = new Tape(contract, listedAt);
    othersBids = new Liquidity(contract, true);
    othersAsks = new Liquidity(contract, false);
    price = contract.openingPrice();
  }

  public Contract contract() {
    return contract;
  }

  public Status status() {
    return status;
  }

  /** Whether it has ever been closed. */
  public boolean isStock() {
    return isStock;
  }

  /** The highest or the lowest limit price that it takes while it is closed. */
  public BigDecimal closedLimit(boolean highest) {
    BigDecimal band = Contract.divide(closingPrice, Contract.MAX_LEVERAGE);
    return highest ? closingPrice.add(band) : closingPrice.subtract(band);
  }

  /** Source: edgeX's manual, on stock perpetuals. */
  boolean isClosedTo(Terms terms) {
    return status == Status.CLOSED
        && (terms.isMarket()
            || terms.price().compareTo(closedLimit(true)) > 0
            || terms.price().compareTo(closedLimit(false)) < 0);
  }

  public Tape tape() {
    return tape;
  }

  public Funding funding() {
    return funding;
  }

  /** The mark price, which is the index price too. */
  public BigDecimal price() {
    return price;
  }

  public BigDecimal lastPrice() {
    return tape.lastPrice();
  }

  /** The best bid; zero if there is none. */
  public BigDecimal bid() {
    return best(true).price();
  }

  /** The best ask; zero if there is none. */
  public BigDecimal ask() {
    return best(false).price();
  }

  /** The best level of one side; all zeros if the side is empty. */
  public Level best(boolean bids) {
    return depth(bids, 1).stream().findFirst().orElse(new Level(ZERO, ZERO));
  }

  /** The price at which a buyer or a seller can trade at once; the mark price if nobody offers. */
  public BigDecimal quoteFor(boolean isBuy) {
    BigDecimal quote = isBuy ? ask() : bid();
    return quote.signum() > 0 ? quote : price;
  }

  /** One side of the order book, best first. */
  public List<Level> depth(boolean bids, long levels) {
    Map<BigDecimal, BigDecimal> sizes =
        new TreeMap<>(
            bids ? Comparator.<BigDecimal>reverseOrder() : Comparator.<BigDecimal>naturalOrder());
    others(bids)
        .levels()
        .limit(levels)
        .forEach(level -> sizes.put(level.price(), level.quantity()));
    if (showsOwnOrders) {
      for (Order order : own(bids)) {
        sizes.merge(order.terms().price(), order.remaining(), BigDecimal::add);
        if (sizes.size() > 2 * levels) {
          break; // The rest lie beyond the levels asked for.
        }
      }
    }
    return sizes.entrySet().stream()
        .limit(levels)
        .map(level -> new Level(level.getKey(), level.getValue()))
        .toList();
  }

  /** Whether an order would trade on arrival. */
  public boolean isCrossedBy(Terms terms) {
    Level best = best(!terms.isBuy());
    return best.quantity().signum() > 0 && terms.accepts(best.price());
  }

  /** Grows by one with each change of the price or the depth. */
  public long version() {
    return version;
  }

  public BigDecimal openInterest() {
    return contract.steps(2_500_000);
  }

  Liquidity others(boolean bids) {
    return bids ? othersBids : othersAsks;
  }

  /** The account's resting orders on one side, in price and time order. */
  NavigableSet<Order> own(boolean bids) {
    return bids ? ownBids : ownAsks;
  }

  /** The account's orders that wait for a trigger, oldest first. */
  Set<Order> stops() {
    return stops;
  }

  /** The price at which an order is margined, and at which a test fills it. */
  BigDecimal expectedPrice(Terms terms) {
    if (!terms.isMarket()) {
      return terms.price();
    }
    return terms.isStop() ? terms.trigger().price() : quoteFor(terms.isBuy());
  }

  void startRecording(long now) {
    tape.startRecording(now);
    funding.startRecording(now);
  }

  void moveTo(BigDecimal next) {
    price = next;
    othersBids.refillAround(next);
    othersAsks.refillAround(next);
  }

  void setStatus(Status next) {
    if (next == Status.CLOSED && status != Status.CLOSED) {
      isStock = true;
      closingPrice = price;
    }
    status = next;
  }

  void nextVersion() {
    version++;
  }

  /** A stop joins the queue when it fires, not when it was placed. */
  private static long queuedAt(Order order) {
    return order.firing().map(Order.Firing::time).orElse(order.createdAt());
  }
}
