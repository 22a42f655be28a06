package dev.perpwire.internal.exapi;

import dev.perpwire.broker.model.OrderKind;
import dev.perpwire.exapi.model.DoexGetBrokerInfoRequest;
import dev.perpwire.exapi.model.DoexOrder;
import dev.perpwire.exapi.model.DoexPlaceOrderRequest;
import dev.perpwire.internal.Settings;
import dev.perpwire.internal.broker.BrokerDialect;
import dev.perpwire.internal.broker.BrokerSession;
import dev.perpwire.internal.broker.SentOrder;
import dev.perpwire.internal.call.CallContext;
import dev.perpwire.internal.generated.DoexDocument;
import dev.perpwire.internal.session.ClientOrderIds;
import dev.perpwire.internal.session.Session;
import java.util.concurrent.CompletableFuture;

/** Opens a session with DOEX, with its placement made safe. */
public final class DoexSessions {
  private DoexSessions() {}

  public static BrokerSession open(Settings settings) {
    DoexGetBrokerInfoRequest info = DoexGetBrokerInfoRequest.builder().build();
    BrokerSession broker =
        BrokerSession.open(
            settings,
            new BrokerDialect(settings, new DoexDocument(), info, /* hasTimeCall= */ false));
    Session session = broker.session();
    session.route(DoexPlaceOrderRequest.class, (context, order) -> place(session, context, order));
    return broker;
  }

  private static CompletableFuture<DoexOrder> place(
      Session session, CallContext context, DoexPlaceOrderRequest order) {
    String id = ClientOrderIds.orNew(order.clientOrderId());
    return new SentOrder(
            id,
            OrderKind.of(order.orderType().value()),
            order.symbol(),
            order.side(),
            order.quantity(),
            order.priceType(),
            order.price(),
            null,
            order.timeInForce())
        .place(session, context, order.toBuilder().clientOrderId(id).build(), OrderModels::toDoex);
  }
}
