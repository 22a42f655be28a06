package dev.perpwire.internal.trading;

import static java.util.Objects.requireNonNull;

/** Either of an order's two ids. */
public record OrderKey(String value, boolean isClientId) {
  public static OrderKey id(String orderId) {
    return new OrderKey(notBlank(orderId, "orderId"), false);
  }

  public static OrderKey clientId(String clientOrderId) {
    return new OrderKey(notBlank(clientOrderId, "clientOrderId"), true);
  }

  private static String notBlank(String id, String name) {
    if (requireNonNull(id, name).isBlank()) {
      throw new IllegalArgumentException(name + " must not be blank");
    }
    return id;
  }

  @Override
  public String toString() {
    return (isClientId ? "The order with client id " : "Order ") + value;
  }
}
