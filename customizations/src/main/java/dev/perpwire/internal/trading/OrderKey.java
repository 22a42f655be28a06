package dev.perpwire.internal.trading;

import static java.util.Objects.requireNonNull;

/** Either of an order's two ids. */
public record OrderKey(String value, boolean isClientId) {
  public static OrderKey id(String orderId) {
    return new OrderKey(requireNonNull(orderId, "orderId"), false);
  }

  public static OrderKey clientId(String clientOrderId) {
    return new OrderKey(requireNonNull(clientOrderId, "clientOrderId"), true);
  }

  @Override
  public String toString() {
    return (isClientId ? "The order with client id " : "Order ") + value;
  }
}
