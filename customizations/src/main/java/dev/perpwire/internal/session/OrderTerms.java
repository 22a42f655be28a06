package dev.perpwire.internal.session;

import dev.perpwire.Order;
import dev.perpwire.OrderRequest;
import dev.perpwire.OrderType;
import dev.perpwire.Side;
import dev.perpwire.wire.ApiRequest;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * What decides the value of an order, whichever level of the API places it.
 *
 * @param side null if it is not known
 * @param limit null for an order at the market
 * @param whyUnvalued says what keeps these terms from being the whole truth
 * @param replaces the id of the order that is cancelled before this one leaves
 */
public record OrderTerms(
    @Nullable Side side,
    BigDecimal quantity,
    @Nullable BigDecimal limit,
    @Nullable Trigger trigger,
    boolean reduceOnly,
    @Nullable String whyUnvalued,
    @Nullable String replaces) {
  /** Where an order waits for the price, and for which movement. */
  public record Trigger(BigDecimal price, Direction direction) {}

  /** The movement of the price that sets an order off. */
  public enum Direction {
    /** Against the position that it closes: up for a buy. */
    STOP,
    TAKE_PROFIT,
    /** Towards the trigger, from wherever the price is. */
    EITHER;

    static Direction of(OrderType type) {
      return type == OrderType.TAKE_PROFIT_LIMIT || type == OrderType.TAKE_PROFIT_MARKET
          ? TAKE_PROFIT
          : STOP;
    }
  }

  public static OrderTerms of(OrderRequest request) {
    return of(request, null);
  }

  public static OrderTerms of(OrderRequest request, @Nullable String replaces) {
    return new OrderTerms(
        request.side(),
        request.quantity(),
        request.price().orElse(null),
        request
            .triggerPrice()
            .map(it -> new Trigger(it, Direction.of(request.type())))
            .orElse(null),
        request.reduceOnly(),
        null,
        replaces);
  }

  /** An order that does not say whether it only reduces is taken to open. */
  public static OrderTerms of(Order order) {
    return new OrderTerms(
        order.side().orElse(null),
        order.quantity().orElse(BigDecimal.ZERO),
        order.price().orElse(null),
        order.triggerPrice().map(it -> new Trigger(it, Direction.of(order.type()))).orElse(null),
        order.reduceOnly().orElse(false),
        order.quantity().isEmpty() ? "order " + order.id() + " has no quantity" : null,
        null);
  }

  /** A parameter that the spec lacks could change anything. */
  public static @Nullable String whyUnvalued(ApiRequest<?> request) {
    return request.extraParameters().isEmpty() ? null : "it has parameters that the spec lacks";
  }
}
