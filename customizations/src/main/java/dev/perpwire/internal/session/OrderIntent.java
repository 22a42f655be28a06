package dev.perpwire.internal.session;

import dev.perpwire.OrderRequest;
import dev.perpwire.TimeInForce;
import dev.perpwire.internal.call.Rank;
import org.jspecify.annotations.Nullable;

/**
 * What the client must know of an order before it is sent, whichever level of the API places it.
 *
 * @param symbol the contract's name or id, as the caller gave it
 * @param request null for a typed client's order
 */
public record OrderIntent(
    String symbol,
    String clientOrderId,
    Effect effect,
    OrderTerms terms,
    @Nullable OrderRequest request) {
  /** What the order can do to a position. */
  public enum Effect {
    OPENS,
    REDUCES,
    /** A stop that can only reduce. Flatten does not withdraw it. */
    PROTECTS,
    /** An order of the client's own that closes one. Nothing withdraws it. */
    CLOSES_OUT
  }

  public static OrderIntent of(String symbol, String clientOrderId, OrderTerms terms) {
    return new OrderIntent(symbol, clientOrderId, effectOf(terms), terms, null);
  }

  /** {@code replaces} is the id of the order that is cancelled before this one leaves. */
  public static OrderIntent of(
      OrderRequest request, String clientOrderId, @Nullable String replaces) {
    OrderTerms terms = OrderTerms.of(request, replaces);
    return new OrderIntent(request.symbol(), clientOrderId, effectOf(terms), terms, request);
  }

  /** Whether it may stay open: on the book, or until its trigger is reached. */
  public boolean canWait() {
    boolean isImmediate =
        request != null
            && (request.timeInForce() == TimeInForce.IOC
                || request.timeInForce() == TimeInForce.FOK);
    return terms.trigger() != null || (terms.limit() != null && !isImmediate);
  }

  Rank rank() {
    if (effect != Effect.OPENS) {
      return Rank.CLOSE;
    }
    return request != null && request.urgent() ? Rank.URGENT : Rank.ORDER;
  }

  private static Effect effectOf(OrderTerms terms) {
    Effect reducing = terms.trigger() != null ? Effect.PROTECTS : Effect.REDUCES;
    return terms.reduceOnly() ? reducing : Effect.OPENS;
  }
}
