package dev.perpwire.internal.edgex;

import static dev.perpwire.internal.trading.Reported.optional;
import static dev.perpwire.internal.trading.Reported.required;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.perpwire.Fill;
import dev.perpwire.Instrument;
import dev.perpwire.Order;
import dev.perpwire.OrderClosedException;
import dev.perpwire.OrderNotFoundException;
import dev.perpwire.OrderRequest;
import dev.perpwire.OrderStatus;
import dev.perpwire.OutcomeUnknownException;
import dev.perpwire.RejectedException;
import dev.perpwire.edgex.model.CancelAllOrdersRequest;
import dev.perpwire.edgex.model.CancelOrdersRequest;
import dev.perpwire.edgex.model.CancelOutcome;
import dev.perpwire.edgex.model.CancelVerdict;
import dev.perpwire.edgex.model.EdgexFill;
import dev.perpwire.edgex.model.EdgexOrder;
import dev.perpwire.edgex.model.EdgexOrderType;
import dev.perpwire.edgex.model.EdgexSide;
import dev.perpwire.edgex.model.ListFillsRequest;
import dev.perpwire.edgex.model.ListOpenOrdersRequest;
import dev.perpwire.edgex.model.PlaceOrderRequest;
import dev.perpwire.internal.Failure;
import dev.perpwire.internal.call.CallContext;
import dev.perpwire.internal.call.Futures;
import dev.perpwire.internal.paging.PageSource;
import dev.perpwire.internal.paging.Pages;
import dev.perpwire.internal.session.Session;
import dev.perpwire.internal.trading.Listing;
import dev.perpwire.internal.trading.OrderAdapter;
import dev.perpwire.internal.trading.OrderKey;
import dev.perpwire.internal.trading.Placement;
import dev.perpwire.internal.trading.Reported;
import dev.perpwire.internal.trading.TimeRange;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Orders on edgeX. */
final class EdgexOrderAdapter implements OrderAdapter {
  /** Keeps a query short, and its answer within one page. */
  private static final int IDS_A_LOOK_UP = 50;

  private final Session session;
  private final Listing<ListedContract> listing;
  private final OrderFinder finder;

  /** Null without credentials. */
  private final @Nullable EdgexPlacement signing;

  EdgexOrderAdapter(
      Session session,
      Listing<ListedContract> listing,
      OrderFinder finder,
      @Nullable EdgexPlacement signing) {
    this.signing = signing;
    this.session = session;
    this.listing = listing;
    this.finder = finder;
  }

  @Override
  public boolean takesLeveragePerOrder() {
    return false;
  }

  @Override
  public void check(Instrument instrument, OrderRequest request) {
    request.clientOrderId().ifPresent(EdgexPlacement::checkClientOrderId);
  }

  @Override
  public CompletableFuture<Order> place(
      CallContext context, Instrument instrument, Placement placement) {
    if (placement.request().worstPrice().isEmpty()) {
      return send(context, instrument, placement);
    }
    return new WorstPrice(session, instrument, listing.peek(instrument.id()), placement.request())
        .asLimitOrder(context)
        .thenApply(limit -> new Placement(limit, placement.clientOrderId(), null, null))
        .thenCompose(limited -> send(context, instrument, limited));
  }

  private CompletableFuture<Order> send(
      CallContext context, Instrument instrument, Placement placement) {
    OrderRequest request = placement.request();
    PlaceOrderRequest order =
        PlaceOrderRequest.builder()
            .contractId(instrument.id())
            .side(Reported.named(EdgexSide.values(), request.side()))
            .type(Reported.named(EdgexOrderType.values(), request.type()))
            .size(request.quantity())
            .price(request.price().orElse(null))
            .triggerPrice(request.triggerPrice().orElse(null))
            .timeInForce(EdgexOrders.spell(request.timeInForce()))
            .reduceOnly(request.reduceOnly())
            .clientOrderId(placement.clientOrderId())
            .build();
    if (signing == null) {
      throw Session.noCredentials();
    }
    return signing
        .send(context, order)
        .thenApply(receipt -> placement.accepted(receipt.orderId(), instrument));
  }

  @Override
  public CompletableFuture<Order> get(CallContext context, Instrument instrument, OrderKey key) {
    return finder
        .find(context, key, new OrderFinder.Scope(instrument.id(), null))
        .thenApply(found -> order(found.orElseThrow(() -> notFound(key)), instrument));
  }

  @Override
  public CompletableFuture<Order> cancel(CallContext context, Order order) {
    return cancelEach(context, List.of(order)).get(0);
  }

  @Override
  public List<CompletableFuture<Order>> cancelEach(CallContext context, List<Order> orders) {
    List<String> ids = orders.stream().map(Order::id).toList();
    CompletableFuture<CancelOutcome> outcome =
        session.send(context, CancelOrdersRequest.builder().orderIds(ids).build());
    return verdicts(orders, outcome);
  }

  @Override
  public Optional<List<CompletableFuture<Order>>> cancelAtOnce(
      CallContext context, List<Order> orders) {
    return Optional.of(
        verdicts(orders, session.send(context, CancelAllOrdersRequest.builder().build())));
  }

  @Override
  public boolean couldName(String symbol) {
    return symbol.matches("[0-9]{1,18}");
  }

  @Override
  public List<CompletableFuture<Order>> getEach(CallContext context, List<Wanted> orders) {
    List<String> ids =
        orders.stream()
            .map(Wanted::key)
            .filter(it -> !it.isClientId())
            .map(OrderKey::value)
            .toList();
    Map<String, CompletableFuture<Map<String, EdgexOrder>>> batchOf = new HashMap<>();
    for (int from = 0; from < ids.size(); from += IDS_A_LOOK_UP) {
      List<String> batch = ids.subList(from, Math.min(ids.size(), from + IDS_A_LOOK_UP));
      CompletableFuture<Map<String, EdgexOrder>> found = finder.findAll(context, batch);
      batch.forEach(id -> batchOf.put(id, found));
    }
    List<CompletableFuture<Order>> answers = new ArrayList<>();
    for (Wanted wanted : orders) {
      OrderKey key = wanted.key();
      CompletableFuture<Optional<EdgexOrder>> found =
          key.isClientId()
              ? finder.find(context, key, scope(wanted))
              : requireNonNull(batchOf.get(key.value()))
                  .thenApply(it -> optional(it.get(key.value())));
      answers.add(
          found
              .thenApply(it -> order(it.orElseThrow(() -> notFound(key)), wanted.instrument()))
              .thenApply(order -> OrderAdapter.requireOn(wanted.instrument(), key, order)));
    }
    return answers;
  }

  @Override
  public PageSource<Order> open(@Nullable Instrument instrument) {
    List<String> ids = Stream.ofNullable(instrument).map(Instrument::id).toList();
    PageSource<EdgexOrder> rows =
        session.pages(ListOpenOrdersRequest.builder().contractIds(ids).build(), EdgexOrder.class);
    return Pages.map(
        instrument != null ? rows : Pages.preparing(rows, this::learnNames),
        found -> order(found, instrument));
  }

  @Override
  public PageSource<Order> history(Instrument instrument) {
    return historyFrom(instrument, null);
  }

  @Override
  public PageSource<Order> history(Instrument instrument, Instant since) {
    return historyFrom(instrument, TimeRange.millis(since));
  }

  @Override
  public PageSource<Fill> fills(Instrument instrument) {
    return fillsFrom(instrument, null);
  }

  /** The venue filters by when a fill was recorded, which is a little after its match. */
  @Override
  public PageSource<Fill> fills(Instrument instrument, Instant since) {
    return Pages.filter(
        fillsFrom(instrument, TimeRange.millis(since)),
        fill -> TimeRange.isSince(fill.time(), since));
  }

  private PageSource<Order> historyFrom(Instrument instrument, @Nullable Long createdFrom) {
    return Pages.map(
        finder.history(new OrderFinder.Scope(instrument.id(), createdFrom)),
        found -> order(found, instrument));
  }

  private PageSource<Fill> fillsFrom(Instrument instrument, @Nullable Long createdFrom) {
    ListFillsRequest request =
        ListFillsRequest.builder()
            .contractIds(List.of(instrument.id()))
            .createdFrom(createdFrom)
            .build();
    return Pages.map(
        Pages.filter(session.pages(request, EdgexFill.class), EdgexOrders::stands),
        fill -> EdgexOrders.fill(fill, instrument));
  }

  private CompletableFuture<?> learnNames(CallContext context, List<EdgexOrder> orders) {
    List<String> ids = orders.stream().flatMap(it -> Stream.ofNullable(it.contractId())).toList();
    return ids.isEmpty() ? Futures.done() : listing.learn(context, ids);
  }

  private OrderFinder.Scope scope(Wanted wanted) {
    String contractId = wanted.instrument().id();
    Duration maxAge = wanted.maxAge();
    return maxAge == null
        ? new OrderFinder.Scope(contractId, null)
        : finder.recent(contractId, maxAge);
  }

  private static List<CompletableFuture<Order>> verdicts(
      List<Order> orders, CompletableFuture<CancelOutcome> outcome) {
    return orders.stream()
        .map(order -> OrderAdapter.naming(order, outcome.thenApply(all -> judged(order, all))))
        .toList();
  }

  private Order order(EdgexOrder found, @Nullable Instrument asked) {
    String contractId =
        asked == null
            ? required(found.contractId(), "an order's contract")
            : requireNonNullElse(found.contractId(), asked.id());
    return EdgexOrders.order(found, ListedContract.symbolOf(listing, contractId));
  }

  private static Order judged(Order order, CancelOutcome outcome) {
    CancelVerdict verdict = outcome.cancelResultMap().get(order.id());
    if (CancelVerdict.SUCCESS_ORDER_CANCELED.equals(verdict)) {
      return Reported.withStatus(order, OrderStatus.CANCELED);
    }
    if (verdict != null && verdict.value().startsWith("SUCCESS")) {
      return Reported.withStatus(order, OrderStatus.CANCELING);
    }
    String code = verdict != null && verdict.isKnown() ? verdict.value() : null;
    String summary =
        "The cancel of order "
            + order.id()
            + " got the verdict "
            + requireNonNullElse(code, "unknown");
    Failure failure = new Failure(summary, code, null, 200, null, null);
    if (CancelVerdict.FAILED_ORDER_FILLED.equals(verdict)) {
      throw new OrderClosedException(failure);
    }
    if (CancelVerdict.FAILED_ORDER_NOT_FOUND.equals(verdict)) {
      throw new OrderNotFoundException(failure);
    }
    throw verdict != null && verdict.value().startsWith("FAILED")
        ? new RejectedException(failure)
        : new OutcomeUnknownException(failure, null, List.of());
  }

  private static OrderNotFoundException notFound(OrderKey key) {
    return new OrderNotFoundException(Failure.of(key + " is neither active nor in the history"));
  }
}
