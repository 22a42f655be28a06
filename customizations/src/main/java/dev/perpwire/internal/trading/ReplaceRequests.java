package dev.perpwire.internal.trading;

import dev.perpwire.Order;
import dev.perpwire.internal.call.CallRunner;
import dev.perpwire.internal.call.SharedRequest;
import dev.perpwire.internal.session.Endings;
import dev.perpwire.internal.session.Session;
import java.util.function.BooleanSupplier;

/** The look-ups and cancels of a client's replaces. Those that run side by side share them. */
record ReplaceRequests(
    SharedRequest<OrderAdapter.Wanted, ReportedOrder> looksBefore,
    SharedRequest<Order, OrderAdapter.Verdicts> cancels,
    SharedRequest<OrderAdapter.Wanted, Order> looksAfter)
    implements Session.Part {

  private static final int LOOKS_AT_ONCE = 50;

  static ReplaceRequests of(Adapter adapter) {
    return adapter.session().part(ReplaceRequests.class, () -> make(adapter));
  }

  private static ReplaceRequests make(Adapter adapter) {
    OrderAdapter orders = adapter.orders();
    CallRunner runner = adapter.session().runner();
    Endings endings = adapter.session().ownOrders().endings();
    BooleanSupplier isAlone = () -> endings.replacesUnderWay() == 1;
    return new ReplaceRequests(
        new SharedRequest<>(runner, LOOKS_AT_ONCE, isAlone, orders::inspectEach),
        orders.sharedCancels(runner, isAlone),
        // A venue that takes one order to a request gains nothing by waiting for more.
        new SharedRequest<>(runner, orders.cancelsPerRequest(), isAlone, orders::getEach));
  }
}
