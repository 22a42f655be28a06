package dev.perpwire.internal.trading;

import dev.perpwire.Instrument;
import dev.perpwire.Order;
import dev.perpwire.internal.session.OrderIntent;
import dev.perpwire.internal.session.OwnOrders;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The orders that a cancel of many is about.
 *
 * @param contract null for every contract
 * @param ids null for every order
 */
record OrderScope(@Nullable Instrument contract, @Nullable Set<String> ids) {
  static final OrderScope ACCOUNT = new OrderScope(null, null);

  static OrderScope of(Instrument contract) {
    return new OrderScope(contract, null);
  }

  boolean hasSymbol(String symbolOrId) {
    return contract == null
        || symbolOrId.equals(contract.symbol())
        || symbolOrId.equals(contract.id());
  }

  boolean has(Order listed) {
    return ids == null || ids.contains(listed.id());
  }

  boolean has(OwnOrders.Unseen order) {
    return order.intent().effect() != OrderIntent.Effect.CLOSES_OUT
        && hasSymbol(order.intent().symbol())
        && (ids == null || (order.orderId() != null && ids.contains(order.orderId())));
  }
}
