package dev.perpwire.internal.requote;

import dev.perpwire.Order;
import dev.perpwire.Side;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.Optional;

/** The side and price of a limit order. */
record Offer(Side side, BigDecimal price) {
  /** For offers of one side: the nearest to the market first. */
  static final Comparator<Offer> OUTWARDS = Comparator.comparing(Offer::reach).reversed();

  static Optional<Offer> of(Order order) {
    return order.side().flatMap(side -> order.price().map(price -> new Offer(side, price)));
  }

  boolean crosses(Offer other) {
    return side != other.side && reach().add(other.reach()).signum() >= 0;
  }

  boolean isAtLeastAsNearAs(Offer other) {
    return side == other.side && reach().compareTo(other.reach()) >= 0;
  }

  /** Grows towards the other side of the book. */
  private BigDecimal reach() {
    return side == Side.BUY ? price : price.negate();
  }
}
