package dev.perpwire.internal.value;

import dev.perpwire.FlattenResult;
import dev.perpwire.Order;
import dev.perpwire.Position;
import java.util.List;

/** The data behind {@link FlattenResult}. */
public record FlattenResultValue(
    boolean isFlat,
    List<Position> positions,
    List<Order> openOrders,
    List<Order> canceled,
    List<Order> closingOrders,
    List<FlattenResult.Problem> problems)
    implements FlattenResult {
  @Override
  public String toString() {
    return ValueText.of(this);
  }
}
