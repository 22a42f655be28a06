package dev.perpwire.internal.broker;

import static java.util.Objects.requireNonNull;

import com.google.gson.JsonObject;
import dev.perpwire.broker.model.BrokerOrder;
import dev.perpwire.broker.model.GetOrderRequest;
import dev.perpwire.broker.model.OrderKind;
import dev.perpwire.broker.model.PlaceOrderRequest;
import dev.perpwire.broker.model.PlaceOrderV2Request;
import dev.perpwire.internal.call.CallContext;
import dev.perpwire.internal.session.LookupResult;
import dev.perpwire.internal.session.OrderIntent;
import dev.perpwire.internal.session.Placements;
import dev.perpwire.internal.session.Session;
import dev.perpwire.wire.ApiRequest;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * Sends an order once, and settles an open outcome by looking. The family's three request types
 * share no interface, so each says how it is read.
 *
 * @param terms reads a request, under the client id that it is to have
 * @param withId gives a request that id
 * @param asReply turns an order that was looked up into this request's kind of reply
 */
public record BrokerPlacement<Q extends ApiRequest<R>, R>(
    Session session,
    Function<Q, SentOrder> terms,
    BiFunction<Q, String, Q> withId,
    Function<BrokerOrder, R> asReply,
    Function<R, String> orderId)
    implements Session.Route<Q, R> {

  static BrokerPlacement<PlaceOrderRequest, BrokerOrder> v1(Session session) {
    return new BrokerPlacement<>(
        session,
        SentOrder::of,
        (order, id) -> order.toBuilder().clientOrderId(id).build(),
        found -> found,
        BrokerOrder::orderId);
  }

  static BrokerPlacement<PlaceOrderV2Request, BrokerOrder> v2(Session session) {
    return new BrokerPlacement<>(
        session,
        SentOrder::of,
        (order, id) -> order.toBuilder().clientOrderId(id).build(),
        found -> found,
        BrokerOrder::orderId);
  }

  /** A typed client's order. */
  @Override
  public CompletableFuture<R> follow(CallContext caller, Q given) {
    SentOrder sent = terms.apply(given);
    String id = session.placements().clientOrderId(sent.clientOrderId());
    return session
        .placements()
        .admit(
            caller,
            OrderIntent.of(sent.symbol(), id, sent.forValuing(given)),
            () -> {},
            context -> send(context, withId.apply(given, id)),
            reply -> orderId.apply(reply));
  }

  /** An order that has been admitted, and has its client id. */
  public CompletableFuture<R> send(CallContext context, Q order) {
    SentOrder sent = terms.apply(order);
    String id = requireNonNull(sent.clientOrderId());
    MarketOrderIds.of(session).sending(sent, id);
    Placements.Search<BrokerOrder, R> search =
        new Placements.Search<>(
            id,
            bounded -> look(bounded, sent, id),
            BrokerOrder.class,
            // What is pushed under a stop's client id is the order that it has set off.
            pushed ->
                sent.kind().equals(OrderKind.STOP)
                    ? LookupResult.notFound()
                    : identify(sent, pushed),
            orderId);
    return session.placements().sendOnce(context, order, new JsonObject(), search);
  }

  /** LIMIT and STOP orders are kept apart, so the look-up must name the kind that was sent. */
  private CompletableFuture<LookupResult<R>> look(CallContext context, SentOrder sent, String id) {
    return session
        .send(context, GetOrderRequest.builder().orderType(sent.kind()).clientOrderId(id).build())
        .thenApply(found ->
            found.clientOrderId() != null && !id.equals(found.clientOrderId())
                ? new LookupResult.Inconclusive<>("the venue answered with another order")
                : identify(sent, found));
  }

  private LookupResult<R> identify(SentOrder sent, BrokerOrder found) {
    return LookupResult.ofPlacement(
        asReply.apply(found), found.orderId(), sent.termsAgainst(found));
  }
}
