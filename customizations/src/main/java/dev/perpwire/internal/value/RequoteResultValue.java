package dev.perpwire.internal.value;

import dev.perpwire.Order;
import dev.perpwire.OrderRequest;
import dev.perpwire.PerpwireException;
import dev.perpwire.RequoteResult;
import java.util.List;
import java.util.Optional;

/** The data behind {@link RequoteResult}. */
public record RequoteResultValue(
    List<Order> resting, List<Order> filled, List<RequoteResult.Miss> missed)
    implements RequoteResult {
  /** The data behind {@link RequoteResult.Miss}. */
  public record Missed(
      Optional<OrderRequest> request, Optional<Order> order, PerpwireException reason)
      implements RequoteResult.Miss {
    @Override
    public String toString() {
      return ValueText.of(this);
    }
  }

  @Override
  public String toString() {
    return ValueText.of(this);
  }
}
