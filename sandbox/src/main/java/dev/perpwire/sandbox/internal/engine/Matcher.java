package dev.perpwire.sandbox.internal.engine;

import static java.math.BigDecimal.ZERO;

import java.math.BigDecimal;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Decides what trades: an arriving order against the book, and resting orders when the price moves.
 */
final class Matcher {
  private final Book book;
  private final Stops stops;
  private final Liquidator liquidator;

  Matcher(Book book) {
    this.book = book;
    stops = new Stops(book, this);
    liquidator = new Liquidator(book);
  }

  /** Sends an accepted order to wait for its trigger, to trade, or to rest. */
  void submit(Order order, long now) {
    submit(order, false, now);
  }

  /** Without matching, a limit order that crosses rests, unless a stop has sent it. */
  void submit(Order order, boolean fromStop, long now) {
    Terms terms = order.terms();
    Market market = book.market(terms.contract());
    if (order.awaitsTrigger()) {
      market.stops().add(order);
      return;
    }
    if (terms.lifetime() == Terms.Lifetime.POST_ONLY && market.isCrossedBy(terms)) {
      book.end(order, Order.Status.COULD_NOT_FILL, now);
      return;
    }
    if (book.isMatching()) {
      if (terms.lifetime() != Terms.Lifetime.ALL_OR_NOTHING || canFillWhole(terms, market)) {
        takeFromBook(order, market, now);
      }
    } else if ((!terms.canRest() || fromStop) && market.isCrossedBy(terms)) {
      fillAt(order, order.remaining(), market.quoteFor(terms.isBuy()), false, now);
    }
    if (order.isOpen() && terms.canRest()) {
      market.own(terms.isBuy()).add(order);
      if (book.isMatching()) {
        book.touch(market);
      }
    } else if (order.isOpen()) {
      book.end(order, Order.Status.COULD_NOT_FILL, now);
    }
  }

  /** Fills the resting orders that the market's new price has reached, and prints that price. */
  void tradeUpToPrice(Market market, long now) {
    boolean rose = market.price().compareTo(market.lastPrice()) >= 0;
    for (boolean bids : List.of(!rose, rose)) {
      NavigableSet<Order> resting = market.own(bids);
      while (!resting.isEmpty() && resting.first().terms().accepts(market.price())) {
        Order order = resting.first();
        fillAt(order, order.remaining(), order.terms().price(), true, now);
      }
    }
    print(market, market.price(), market.contract().step(), rose, now);
  }

  /** Fills the resting orders that a given book has reached, with no more than it offers. */
  void tradeWithBook(Market market, long now) {
    for (boolean bids : List.of(true, false)) {
      NavigableSet<Order> resting = market.own(bids);
      Offers offers = market.others(!bids);
      while (!resting.isEmpty()) {
        Order order = resting.first();
        Optional<Level> level = bestOfferFor(order, market);
        if (level.isEmpty()) {
          break;
        }
        BigDecimal wanted = order.remaining().min(level.get().quantity());
        offers.take(fillAt(order, wanted, order.terms().price(), true, now));
      }
    }
  }

  /**
   * Gives another trader's trade to the resting orders that its taker would have met first. One at
   * the trade's own price gets nothing, as its place in the queue is unknown.
   */
  void tradeThrough(Market market, Level trade, boolean takerBought, long tradedAt, long now) {
    List<Order> passed =
        market.own(!takerBought).stream()
            .takeWhile(
                order -> order.terms().price().compareTo(trade.price()) == (takerBought ? -1 : 1))
            .filter(order -> order.queuedAt() <= tradedAt)
            .toList();
    BigDecimal left = trade.quantity();
    for (Order order : passed) {
      left =
          left.subtract(
              fillUpTo(order, order.remaining().min(left), order.terms().price(), true, now));
    }
  }

  /**
   * Follows up a move or a trade until nothing more happens. Liquidation comes before stops, so a
   * stop does not save a position from a gap that passes both.
   */
  void react(Market market, long now) {
    do {
      checkMargin(now);
    } while (market.status() != Market.Status.HALTED && stops.fireNext(market, now));
  }

  /** Liquidates what is short of margin, and ends the legs of positions that have gone. */
  void checkMargin(long now) {
    liquidator.run(now);
    stops.updateLegs(now);
  }

  /** Trades with another trader, in public. */
  BigDecimal fillAt(Order order, BigDecimal wanted, BigDecimal price, boolean isMaker, long now) {
    BigDecimal quantity = fillUpTo(order, wanted, price, isMaker, now);
    if (quantity.signum() > 0) {
      print(book.market(order.contract()), price, quantity, order.terms().isBuy() != isMaker, now);
    }
    return quantity;
  }

  /** An order that may only reduce fills no more than is held. */
  private BigDecimal fillUpTo(
      Order order, BigDecimal wanted, BigDecimal price, boolean isMaker, long now) {
    BigDecimal quantity = fillable(order, wanted);
    if (quantity.signum() > 0) {
      fill(order, quantity, price, isMaker, now);
    }
    if (quantity.compareTo(wanted) < 0) {
      book.end(order, Order.Status.NOTHING_TO_REDUCE, now);
    }
    return quantity;
  }

  private static Optional<Level> bestOfferFor(Order order, Market market) {
    return market
        .others(!order.terms().isBuy())
        .levels()
        .findFirst()
        .filter(best -> order.terms().accepts(best.price()));
  }

  /** At one price other traders come first. The account's own orders trade with each other. */
  private void takeFromBook(Order order, Market market, long now) {
    boolean bids = !order.terms().isBuy();
    while (order.isOpen()) {
      Optional<Level> level = bestOfferFor(order, market);
      Optional<Order> own =
          market.own(bids).stream()
              .findFirst()
              .filter(resting -> order.terms().accepts(resting.terms().price()))
              .filter(resting ->
                  level.isEmpty()
                      || resting.terms().price().compareTo(level.get().price()) == (bids ? 1 : -1));
      if (own.isPresent()) {
        tradeWithOwn(order, own.get(), market, now);
      } else if (level.isPresent()) {
        BigDecimal wanted = order.remaining().min(level.get().quantity());
        market.others(bids).take(fillAt(order, wanted, level.get().price(), false, now));
      } else {
        return;
      }
    }
  }

  private void tradeWithOwn(Order taker, Order maker, Market market, long now) {
    for (Order order : List.of(taker, maker)) {
      if (fillable(order, order.remaining()).signum() == 0) {
        book.end(order, Order.Status.NOTHING_TO_REDUCE, now);
        return;
      }
    }
    BigDecimal quantity =
        fillable(taker, taker.remaining()).min(fillable(maker, maker.remaining()));
    BigDecimal price = maker.terms().price();
    fill(maker, quantity, price, true, now);
    fill(taker, quantity, price, false, now);
    print(market, price, quantity, taker.terms().isBuy(), now);
  }

  /** Own orders that may only reduce are not counted, as they may turn out to be void. */
  private static boolean canFillWhole(Terms terms, Market market) {
    Stream<Level> own =
        market.own(!terms.isBuy()).stream()
            .filter(order -> !order.terms().effect().reducesOnly())
            .map(order -> new Level(order.terms().price(), order.remaining()));
    BigDecimal offered =
        Stream.concat(market.others(!terms.isBuy()).levels(), own)
            .filter(level -> terms.accepts(level.price()))
            .map(Level::quantity)
            .reduce(ZERO, BigDecimal::add);
    return offered.compareTo(terms.quantity()) >= 0;
  }

  private BigDecimal fillable(Order order, BigDecimal wanted) {
    return order.terms().effect().reducesOnly()
        ? wanted.min(book.account().held(Position.Key.closedBy(order.terms())))
        : wanted;
  }

  private void fill(Order order, BigDecimal quantity, BigDecimal price, boolean isMaker, long now) {
    boolean isFirst = order.filled().signum() == 0;
    book.fill(order, Execution.of(order.contract(), quantity, price, isMaker), now);
    if (isFirst) {
      stops.noteFirstFill(order);
    }
  }

  void print(Market market, BigDecimal price, BigDecimal quantity, boolean takerBought, long now) {
    Trade trade = market.tape().print(price, quantity, takerBought, now);
    book.tell(listener -> listener.onTrade(market, trade));
  }
}
