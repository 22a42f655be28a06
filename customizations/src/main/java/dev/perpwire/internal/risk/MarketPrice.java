package dev.perpwire.internal.risk;

import static java.util.Objects.requireNonNullElse;

import dev.perpwire.OrderBook;
import dev.perpwire.OrderBook.Level;
import dev.perpwire.Side;
import dev.perpwire.Ticker;
import dev.perpwire.internal.session.OrderTerms;
import dev.perpwire.internal.value.LevelValue;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The top of a contract's book, and so the price at which an order would trade. */
public final class MarketPrice {
  private final List<Level> bids;
  private final List<Level> asks;

  private final boolean hasSizes;

  private MarketPrice(List<Level> bids, List<Level> asks, boolean hasSizes) {
    this.hasSizes = hasSizes;
    this.bids = bids;
    this.asks = asks;
  }

  /** An empty side stands at the other's best price. Empty if both are. */
  public static Optional<MarketPrice> of(OrderBook book) {
    if (book.bids().isEmpty() || book.asks().isEmpty()) {
      return Stream.concat(book.bids().stream(), book.asks().stream())
          .findFirst()
          .map(best -> new MarketPrice(orAt(book.bids(), best), orAt(book.asks(), best), true));
    }
    return Optional.of(new MarketPrice(book.bids(), book.asks(), true));
  }

  /** A ticker that lacks a side has only its last price for it. */
  static Optional<MarketPrice> of(Ticker ticker) {
    return ticker
        .bestBid()
        .or(ticker::lastPrice)
        .flatMap(bid ->
            ticker
                .bestAsk()
                .or(ticker::lastPrice)
                .map(ask -> new MarketPrice(at(bid), at(ask), false)));
  }

  /** The average price of the order: as far as it takes from the book, and else at its limit. */
  public BigDecimal of(OrderTerms order, Side side) {
    BigDecimal limit = order.limit();
    BigDecimal trigger = pendingTrigger(order, side);
    if (trigger != null) {
      return limit != null && isWorse(trigger, limit, side) ? limit : trigger;
    }
    BigDecimal left = order.quantity();
    BigDecimal cost = BigDecimal.ZERO;
    // What outruns the levels that are known may trade anywhere up to its limit.
    BigDecimal deepest = against(side).getLast().price();
    BigDecimal price = limit != null && hasSizes ? deepest.max(limit) : deepest;
    for (Level level : against(side)) {
      if (limit != null && isWorse(level.price(), limit, side)) {
        price = limit;
        break;
      }
      if (level.quantity().compareTo(left) >= 0) {
        price = level.price();
        break;
      }
      cost = cost.add(level.quantity().multiply(level.price()));
      left = left.subtract(level.quantity());
    }
    return cost.signum() == 0
        ? price
        : cost.add(left.multiply(price)).divide(order.quantity(), MathContext.DECIMAL64);
  }

  /**
   * What a limit is compared with: the best price for that side, or a trigger yet to be reached.
   */
  public BigDecimal reference(OrderTerms order, Side side) {
    BigDecimal trigger = pendingTrigger(order, side);
    return trigger != null ? trigger : best(side);
  }

  /** How far the limit lies through the {@link #reference}, as a fraction. Negative if passive. */
  public BigDecimal through(OrderTerms order, Side side) {
    BigDecimal reference = reference(order, side);
    BigDecimal above = requireNonNullElse(order.limit(), reference).subtract(reference);
    return (side == Side.BUY ? above : above.negate()).divide(reference, MathContext.DECIMAL64);
  }

  BigDecimal middle() {
    return best(Side.BUY).add(best(Side.SELL)).divide(BigDecimal.TWO);
  }

  private @Nullable BigDecimal pendingTrigger(OrderTerms order, Side side) {
    OrderTerms.Trigger trigger = order.trigger();
    if (trigger == null) {
      return null;
    }
    boolean waits =
        switch (trigger.direction()) {
          case STOP -> isWorse(trigger.price(), best(side), side);
          case TAKE_PROFIT -> isWorse(best(side), trigger.price(), side);
          case EITHER -> true;
        };
    return waits && trigger.price().signum() > 0 ? trigger.price() : null;
  }

  private BigDecimal best(Side side) {
    return against(side).getFirst().price();
  }

  private List<Level> against(Side side) {
    return side == Side.BUY ? asks : bids;
  }

  private static boolean isWorse(BigDecimal price, BigDecimal than, Side side) {
    return side == Side.BUY ? price.compareTo(than) > 0 : price.compareTo(than) < 0;
  }

  private static List<Level> at(BigDecimal price) {
    return List.of(new LevelValue(price, BigDecimal.ZERO));
  }

  private static List<Level> orAt(List<Level> side, Level other) {
    return side.isEmpty() ? at(other.price()) : side;
  }
}
