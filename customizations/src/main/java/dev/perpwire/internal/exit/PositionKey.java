package dev.perpwire.internal.exit;

import dev.perpwire.Order;
import dev.perpwire.Position;
import dev.perpwire.PositionSide;
import dev.perpwire.Side;
import dev.perpwire.internal.trading.Listing;
import java.util.Optional;

/**
 * Tells one position from all others. On edgeX a contract's name may be learnt late, so not by
 * that.
 */
record PositionKey(String contractId, PositionSide side, Optional<String> id) {
  static PositionKey of(Position position, Listing<?> listing) {
    return new PositionKey(listing.used(position.symbol()).id(), position.side(), position.id());
  }

  /** A stop that does not say is taken to be reduce-only, so that it is not cancelled too soon. */
  static boolean onlyReduces(Order order) {
    return order.reduceOnly().orElse(order.triggerPrice().isPresent());
  }

  boolean isReducedBy(Order order, Listing<?> listing) {
    Side opening = side == PositionSide.LONG ? Side.BUY : Side.SELL;
    return onlyReduces(order)
        && !order.side().equals(Optional.of(opening))
        && listing.used(order.symbol()).id().equals(contractId);
  }
}
