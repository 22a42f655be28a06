package dev.perpwire.internal.session;

import dev.perpwire.OrderRequest;

/**
 * What the client must know of an order before it is sent, whichever level of the API places it.
 *
 * @param symbol the contract's name or id, as the caller gave it
 */
public record OrderIntent(String symbol, String clientOrderId, Effect effect) {
  /** What the order can do to a position. */
  public enum Effect {
    OPENS,
    REDUCES,
    /** A stop that can only reduce. Flatten does not withdraw it. */
    PROTECTS,
    /** An order of the client's own that closes one. Nothing withdraws it. */
    CLOSES_OUT
  }

  public static OrderIntent of(
      String symbol, String clientOrderId, boolean reduceOnly, boolean isStop) {
    Effect reducing = isStop ? Effect.PROTECTS : Effect.REDUCES;
    return new OrderIntent(symbol, clientOrderId, reduceOnly ? reducing : Effect.OPENS);
  }

  public static OrderIntent of(OrderRequest request, String clientOrderId) {
    return of(
        request.symbol(), clientOrderId, request.reduceOnly(), request.triggerPrice().isPresent());
  }
}
