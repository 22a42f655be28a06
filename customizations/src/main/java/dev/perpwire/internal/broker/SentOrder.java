package dev.perpwire.internal.broker;

import static java.util.Objects.requireNonNullElse;

import dev.perpwire.broker.model.BrokerOrder;
import dev.perpwire.broker.model.BrokerPriceType;
import dev.perpwire.broker.model.OrderKind;
import dev.perpwire.broker.model.PlaceOrderRequest;
import dev.perpwire.broker.model.PlaceOrderV2Request;
import dev.perpwire.internal.session.OrderTerms;
import dev.perpwire.internal.session.TermComparison;
import dev.perpwire.wire.ApiRequest;
import dev.perpwire.wire.OpenEnum;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * The terms of a placement, in whichever of the family's three forms it was sent.
 *
 * @param priceType null means {@code INPUT}
 */
public record SentOrder(
    @Nullable String clientOrderId,
    OrderKind kind,
    String symbol,
    OpenEnum side,
    boolean reduceOnlyFlag,
    BigDecimal quantity,
    @Nullable OpenEnum priceType,
    @Nullable BigDecimal price,
    @Nullable BigDecimal triggerPrice,
    @Nullable OpenEnum timeInForce) {

  static SentOrder of(PlaceOrderRequest order) {
    return new SentOrder(
        order.clientOrderId(),
        order.orderType(),
        order.symbol(),
        order.side(),
        /* reduceOnlyFlag= */ false,
        order.quantity(),
        order.priceType(),
        order.price(),
        order.triggerPrice(),
        order.timeInForce());
  }

  static SentOrder of(PlaceOrderV2Request order) {
    return new SentOrder(
        order.clientOrderId(),
        order.orderType(),
        order.symbol(),
        order.side(),
        order.isReduceOnly(),
        order.quantity(),
        order.priceType(),
        order.price(),
        order.triggerPrice(),
        order.timeInForce());
  }

  boolean isMarket() {
    return !kind.equals(OrderKind.STOP)
        && priceType != null
        && priceType.value().startsWith("MARKET");
  }

  OrderTerms forValuing(ApiRequest<?> request) {
    String how = priceType == null ? BrokerPriceType.INPUT.value() : priceType.value();
    boolean isPriced = how.equals(BrokerPriceType.INPUT.value());
    // These take their price from the top of the book.
    boolean followsTheMarket = how.matches("MARKET|MARKET_PRICE|OPPONENT|QUEUE");
    boolean isStop = kind.equals(OrderKind.STOP);
    String whyUnvalued = OrderTerms.whyUnvalued(request);
    if (isPriced ? price == null : !followsTheMarket) {
      whyUnvalued = "its price, of the type " + how + ", is not stated";
    } else if (isStop && triggerPrice == null) {
      whyUnvalued = "it is a stop without a trigger";
    }
    return new OrderTerms(
        BrokerOrders.side(side),
        quantity,
        isPriced ? price : null,
        isStop && triggerPrice != null
            ? new OrderTerms.Trigger(triggerPrice, OrderTerms.Direction.EITHER)
            : null,
        onlyReduces(),
        whyUnvalued,
        null);
  }

  boolean onlyReduces() {
    return reduceOnlyFlag || Boolean.TRUE.equals(BrokerOrders.closes(side));
  }

  /** Compares only what a venue keeps as sent: calling our own order a duplicate would lose it. */
  TermComparison termsAgainst(BrokerOrder found) {
    TermComparison terms =
        new TermComparison()
            .same("symbol", symbol, found.symbol())
            .same("side", BrokerOrders.side(side), BrokerOrders.side(found.side()))
            .same("effect", BrokerOrders.closes(side), BrokerOrders.closes(found.side()))
            .sameAmount("quantity", quantity, found.origQty());
    if (kind.equals(OrderKind.STOP)) {
      // The trigger is shown to the tick's decimals. The price must fit the tick, so it has no
      // more.
      int decimals = price == null ? 0 : Math.max(0, price.stripTrailingZeros().scale());
      return terms
          .sameAmount("price", price, found.price())
          .sameRounded("trigger price", triggerPrice, found.triggerPrice(), decimals);
    }
    if (priceType == null || priceType.value().equals(BrokerPriceType.INPUT.value())) {
      terms
          .sameAmount("price", price, found.price())
          .same("type", false, BrokerOrders.isMarket(found))
          .same("time in force", lifetime(timeInForce), lifetime(found.timeInForce()));
    } else if (isMarket()) {
      // A market order is always IOC, whatever else it is reported as.
      boolean immediate = "IOC".equals(requireNonNullElse(lifetime(found.timeInForce()), "IOC"));
      boolean priced =
          BrokerPriceType.INPUT.equals(found.priceType()) && !BrokerOrders.isMarket(found);
      terms.same("type", false, priced && !immediate);
    } else {
      terms.same("type", false, BrokerOrders.isMarket(found));
    }
    return terms;
  }

  /** Post-only comes back in several spellings, GTC among them. */
  private static @Nullable String lifetime(@Nullable OpenEnum timeInForce) {
    if (timeInForce == null || !timeInForce.isKnown()) {
      return null;
    }
    return timeInForce.value().endsWith("MAKER") ? "GTC" : timeInForce.value();
  }
}
