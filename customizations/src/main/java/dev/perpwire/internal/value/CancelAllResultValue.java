package dev.perpwire.internal.value;

import dev.perpwire.CancelAllResult;
import dev.perpwire.Order;
import java.util.List;

/** The data behind {@link CancelAllResult}. */
public record CancelAllResultValue(
    List<Order> canceled, List<CancelAllResult.Miss> missed, boolean mayHaveOverlooked)
    implements CancelAllResult {
  @Override
  public String toString() {
    return ValueText.of(this);
  }
}
