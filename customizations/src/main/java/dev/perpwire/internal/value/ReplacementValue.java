package dev.perpwire.internal.value;

import dev.perpwire.Order;
import dev.perpwire.Replacement;
import java.util.Optional;

/** The data behind {@link Replacement}. */
public record ReplacementValue(Order previous, Optional<Order> placed) implements Replacement {
  @Override
  public String toString() {
    return ValueText.of(this);
  }
}
