package dev.perpwire.internal.value;

import dev.perpwire.CancelAllResult;
import dev.perpwire.Order;
import dev.perpwire.PerpwireException;

/** The data behind {@link CancelAllResult.Miss}. */
public record MissValue(Order order, PerpwireException reason) implements CancelAllResult.Miss {
  @Override
  public String toString() {
    return ValueText.of(this);
  }
}
