package dev.perpwire.internal.value;

import dev.perpwire.OrderInDoubt;

/** The data behind {@link OrderInDoubt}. */
public record OrderInDoubtValue(String symbol, String clientOrderId) implements OrderInDoubt {
  @Override
  public String toString() {
    return ValueText.of(this);
  }
}
