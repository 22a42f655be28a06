package dev.perpwire.internal.session;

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
    /** A market order of the client's own that closes one. Nothing withdraws it. */
    CLOSES_OUT
  }

  public static OrderIntent of(String symbol, String clientOrderId, boolean reduceOnly) {
    return new OrderIntent(symbol, clientOrderId, reduceOnly ? Effect.REDUCES : Effect.OPENS);
  }
}
