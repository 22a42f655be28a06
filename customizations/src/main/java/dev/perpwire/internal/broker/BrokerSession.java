package dev.perpwire.internal.broker;

import dev.perpwire.Instrument;
import dev.perpwire.OrderNotFoundException;
import dev.perpwire.broker.model.BrokerOrder;
import dev.perpwire.broker.model.CancelAllOrdersRequest;
import dev.perpwire.broker.model.CancelOrderRequest;
import dev.perpwire.broker.model.ContractInfo;
import dev.perpwire.broker.model.GetBrokerInfoRequest;
import dev.perpwire.broker.model.GetOrderRequest;
import dev.perpwire.broker.model.PlaceOrderRequest;
import dev.perpwire.broker.model.PlaceOrderV2Request;
import dev.perpwire.internal.Failure;
import dev.perpwire.internal.Settings;
import dev.perpwire.internal.generated.AceDocument;
import dev.perpwire.internal.generated.BhexDocument;
import dev.perpwire.internal.session.Session;
import dev.perpwire.internal.trading.Listing;
import dev.perpwire.internal.trading.Reported;
import dev.perpwire.internal.wire.Document;
import java.util.List;

/** A session with a venue of the broker family, with its writes made safe. */
public record BrokerSession(Session session, BrokerDialect dialect, DisplayNames names) {
  public static BrokerSession bhex(Settings settings) {
    return broker(settings, new BhexDocument());
  }

  public static BrokerSession ace(Settings settings) {
    BrokerSession ace = broker(settings, new AceDocument());
    ace.session.route(PlaceOrderV2Request.class, BrokerPlacement.v2(ace.session));
    return ace;
  }

  /** A session with the cancel that the whole family shares. */
  public static BrokerSession open(Settings settings, BrokerDialect dialect) {
    Session session = new Session(settings, dialect);
    session.routeCancel(CancelOrderRequest.class, new BrokerCancels(session)::cancel);
    session.route(
        GetOrderRequest.class,
        (context, request) ->
            session.sendAsIs(context, request).thenApply(BrokerSession::existing));
    return new BrokerSession(session, dialect, new DisplayNames());
  }

  /** For a stop that it does not have, the server answers with a blank order whose id is 0. */
  private static BrokerOrder existing(BrokerOrder order) {
    if (Reported.id(order.orderId()).isEmpty()) {
      throw new OrderNotFoundException(
          new Failure("getOrder found no such order", null, null, 200, null, null));
    }
    return order;
  }

  private static BrokerSession broker(Settings settings, Document document) {
    GetBrokerInfoRequest info = GetBrokerInfoRequest.builder().build();
    BrokerSession broker =
        open(settings, new BrokerDialect(settings, document, info, /* hasTimeCall= */ true));

    broker.session.route(PlaceOrderRequest.class, BrokerPlacement.v1(broker.session));
    broker.session.routeCancel(
        CancelAllOrdersRequest.class, new BrokerCancels(broker.session)::cancelAll);
    return broker;
  }

  public Listing<Instrument> newListing() {
    return new Listing<>(
        session.runner(),
        context -> dialect.contracts(session, context).thenApply(this::listed),
        instrument -> instrument);
  }

  private List<Instrument> listed(List<ContractInfo> contracts) {
    names.update(contracts);
    return BrokerInstruments.of(contracts);
  }
}
