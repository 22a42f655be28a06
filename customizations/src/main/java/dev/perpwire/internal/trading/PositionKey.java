package dev.perpwire.internal.trading;

import dev.perpwire.Order;
import dev.perpwire.Position;
import dev.perpwire.PositionSide;
import dev.perpwire.Side;
import dev.perpwire.internal.value.Contracts;
import java.util.Optional;

/** Tells one position from all others, whatever its contract is called. */
public record PositionKey(String contractId, PositionSide side, Optional<String> id) {

  public static PositionKey of(Position position) {
    return new PositionKey(Contracts.idOf(position), position.side(), position.id());
  }

  /** A stop that does not say is taken to be reduce-only, so that it is not cancelled too soon. */
  public static boolean onlyReduces(Order order) {
    return order.reduceOnly().orElse(order.triggerPrice().isPresent());
  }

  public boolean isReducedBy(Order order) {
    Side opening = side == PositionSide.LONG ? Side.BUY : Side.SELL;
    return onlyReduces(order)
        && !order.side().equals(Optional.of(opening))
        && Contracts.idOf(order).equals(contractId);
  }
}
