package dev.perpwire.sandbox.internal.engine;

import static java.math.BigDecimal.ZERO;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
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
  private final MadeUpOffers madeUpBids;
  private final MadeUpOffers madeUpAsks;
  private final NavigableSet<Order> ownBids =
      new TreeSet<>(
          BY_PRICE.reversed().thenComparingLong(Order::queuedAt).thenComparingLong(Order::id));
  private final NavigableSet<Order> ownAsks =
      new TreeSet<>(BY_PRICE.thenComparingLong(Order::queuedAt).thenComparingLong(Order::id));
  private final Set<Order> stops = new LinkedHashSet<>();
  private Status status = Status.TRADING;
  private Offers othersBids;
  private Offers othersAsks;
  private BigDecimal price;
  private BigDecimal indexPrice;
  private long version;
  private boolean isStock;
  private BigDecimal closingPrice = ZERO;

  Market(Contract contract, boolean showsOwnOrders, Tape tape, Funding funding) {
    this.contract = contract;
    this.showsOwnOrders = showsOwnOrders;
    this.tape = tape;
    this.funding = funding;
    madeUpBids = new MadeUpOffers(contract, true);
    madeUpAsks = new MadeUpOffers(contract, false);
    othersBids = madeUpBids;
    othersAsks = madeUpAsks;
    price = contract.openingPrice();
    indexPrice = price;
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
    BigDecimal band = Contract.divide(closingPrice, contract.rules().maxLeverage());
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

  /** The mark price. */
  public BigDecimal price() {
    return price;
  }

  public BigDecimal indexPrice() {
    return indexPrice;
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
        .dropWhile(level -> isHeldBack(level, bids))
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

  /** It is made up, and so is left out beside a book that is not. */
  public Optional<BigDecimal> openInterest() {
    return hasGivenBook() ? Optional.empty() : Optional.of(contract.steps(2_500_000));
  }

  boolean hasGivenBook() {
    return othersBids instanceof GivenOffers;
  }

  Offers others(boolean bids) {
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

  /** Moves every price, and makes up a book around them. */
  void moveTo(BigDecimal next) {
    setMark(next, next);
    madeUpBids.refillAround(next);
    madeUpAsks.refillAround(next);
    othersBids = madeUpBids;
    othersAsks = madeUpAsks;
  }

  void reshape(int levels, BigDecimal quantity) {
    madeUpBids.reshape(levels, quantity);
    madeUpAsks.reshape(levels, quantity);
  }

  void setBook(
      NavigableMap<BigDecimal, BigDecimal> bids, NavigableMap<BigDecimal, BigDecimal> asks) {
    othersBids = replaced(true, bids);
    othersAsks = replaced(false, asks);
  }

  void setMark(BigDecimal mark, BigDecimal index) {
    price = mark;
    indexPrice = index;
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

  private Offers replaced(boolean bids, NavigableMap<BigDecimal, BigDecimal> sizes) {
    GivenOffers offers = others(bids) instanceof GivenOffers given ? given : new GivenOffers(bids);
    offers.replace(sizes);
    return offers;
  }

  /** During a halt a given level can reach a resting order, and showing it would cross the book. */
  private boolean isHeldBack(Level level, boolean bids) {
    return hasGivenBook()
        && !own(!bids).isEmpty()
        && own(!bids).first().terms().accepts(level.price());
  }
}
