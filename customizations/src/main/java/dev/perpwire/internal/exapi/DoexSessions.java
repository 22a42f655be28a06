package dev.perpwire.internal.exapi;

import dev.perpwire.broker.model.OrderKind;
import dev.perpwire.exapi.model.DoexGetBrokerInfoRequest;
import dev.perpwire.exapi.model.DoexOrder;
import dev.perpwire.exapi.model.DoexPlaceOrderRequest;
import dev.perpwire.internal.Settings;
import dev.perpwire.internal.broker.BrokerDialect;
import dev.perpwire.internal.broker.BrokerPlacement;
import dev.perpwire.internal.broker.BrokerSession;
import dev.perpwire.internal.broker.SentOrder;
import dev.perpwire.internal.generated.DoexDocument;
import dev.perpwire.internal.session.Session;

/** Opens a session with DOEX, with its placement made safe. */
public final class DoexSessions {
  private DoexSessions() {}

  public static BrokerSession open(Settings settings) {
    DoexGetBrokerInfoRequest info = DoexGetBrokerInfoRequest.builder().build();
    BrokerSession broker =
        BrokerSession.open(
            settings,
            new BrokerDialect(settings, new DoexDocument(), info, /* hasTimeCall= */ false));
    broker.session().route(DoexPlaceOrderRequest.class, placement(broker.session()));
    return broker;
  }

  static BrokerPlacement<DoexPlaceOrderRequest, DoexOrder> placement(Session session) {
    return new BrokerPlacement<>(
        session,
        DoexSessions::terms,
        (order, id) -> order.toBuilder().clientOrderId(id).build(),
        OrderModels::toDoex,
        DoexOrder::orderId);
  }

  private static SentOrder terms(DoexPlaceOrderRequest order) {
    return new SentOrder(
        order.clientOrderId(),
        OrderKind.of(order.orderType().value()),
        order.symbol(),
        order.side(),
        /* reduceOnlyFlag= */ false,
        order.quantity(),
        order.priceType(),
        order.price(),
        null,
        order.timeInForce());
  }
}
