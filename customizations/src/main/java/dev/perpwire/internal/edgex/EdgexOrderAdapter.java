package dev.perpwire.internal.edgex;

import static dev.perpwire.internal.trading.Reported.optional;
import static dev.perpwire.internal.trading.Reported.required;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.concurrent.CompletableFuture.completedFuture;

import dev.perpwire.Fill;
import dev.perpwire.Instrument;
import dev.perpwire.Order;
import dev.perpwire.OrderNotFoundException;
import dev.perpwire.OrderRequest;
import dev.perpwire.PerpwireException;
import dev.perpwire.edgex.model.CancelAllOrdersRequest;
import dev.perpwire.edgex.model.CancelOrdersRequest;
import dev.perpwire.edgex.model.EdgexFill;
import dev.perpwire.edgex.model.EdgexOrder;
import dev.perpwire.edgex.model.EdgexOrderType;
import dev.perpwire.edgex.model.EdgexSide;
import dev.perpwire.edgex.model.ListFillsRequest;
import dev.perpwire.edgex.model.ListOpenOrdersRequest;
import dev.perpwire.edgex.model.PlaceOrderRequest;
import dev.perpwire.edgex.model.TriggerLeg;
import dev.perpwire.internal.Failure;
import dev.perpwire.internal.call.CallContext;
import dev.perpwire.internal.call.Futures;
import dev.perpwire.internal.paging.PageSource;
import dev.perpwire.internal.paging.Pages;
import dev.perpwire.internal.session.Session;
import dev.perpwire.internal.trading.Adapter;
import dev.perpwire.internal.trading.Batches;
import dev.perpwire.internal.trading.Listing;
import dev.perpwire.internal.trading.MarketAdapter;
import dev.perpwire.internal.trading.OrderAdapter;
import dev.perpwire.internal.trading.OrderKey;
import dev.perpwire.internal.trading.Placement;
import dev.perpwire.internal.trading.ReadyOrder;
import dev.perpwire.internal.trading.Reported;
import dev.perpwire.internal.trading.ReportedOrder;
import dev.perpwire.internal.trading.Sweep;
import dev.perpwire.internal.trading.TimeRange;
import dev.perpwire.internal.value.OrderValue;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Orders on edgeX. */
final class EdgexOrderAdapter implements OrderAdapter {
  private static final int CANCELS_PER_REQUEST = 20;

  private final Session session;
  private final Listing<ListedContract> listing;
  private final OrderFinder finder;
  private final MarketAdapter market;

  /** Null without credentials. */
  private final @Nullable EdgexPlacement signing;

  EdgexOrderAdapter(
      Session session,
      Listing<ListedContract> listing,
      OrderFinder finder,
      MarketAdapter market,
      @Nullable EdgexPlacement signing) {
    this.market = market;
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
  public boolean changesLeverageBesideOrders() {
    return false;
  }

  @Override
  public void check(OrderRequest request) {
    request.clientOrderId().ifPresent(EdgexPlacement::checkClientOrderId);
  }

  @Override
  public CompletableFuture<Void> checkSuccessor(
      CallContext context, Adapter venue, Successor successor) {
    return prices(successor.instrument()).check(context, successor.request());
  }

  @Override
  public CompletableFuture<ReadyOrder> prepare(
      CallContext context, Instrument instrument, Placement placement) {
    return prices(instrument)
        .limited(context, placement.request())
        .thenCompose(request -> prepareAsIs(context, instrument, placement.with(request)));
  }

  private AllowedPrices prices(Instrument instrument) {
    return new AllowedPrices(session, market, instrument, listing.peek(instrument.id()));
  }

  private CompletableFuture<ReadyOrder> prepareAsIs(
      CallContext context, Instrument instrument, Placement placement) {
    EdgexPlacement signer = optional(signing).orElseThrow(Session::noCredentials);
    return signer
        .prepare(context, order(instrument, placement))
        .thenApply(signed ->
            (sending, quantity) -> {
              Placement sized = placement.withQuantity(quantity);
              return (quantity.compareTo(signed.order().size()) == 0
                      ? completedFuture(signed)
                      : signer.signAnew(sending, signed, order(instrument, sized)))
                  .thenCompose(it -> signer.send(sending, it))
                  .thenApply(receipt ->
                      OrderValue.copyOf(sized.accepted(receipt.orderId(), instrument))
                          .attachedStopLoss(EdgexPlacement.trigger(signed.order().openSl()))
                          .attachedTakeProfit(EdgexPlacement.trigger(signed.order().openTp()))
                          .build());
            });
  }

  private static PlaceOrderRequest order(Instrument instrument, Placement placement) {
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
            .openSl(request.attachedStopLoss().map(EdgexOrderAdapter::leg).orElse(null))
            .openTp(request.attachedTakeProfit().map(EdgexOrderAdapter::leg).orElse(null))
            .build();
    return placement.succeeds() instanceof EdgexOrder old
        ? new Predecessor(old, instrument).passOnTo(order)
        : order;
  }

  private static TriggerLeg leg(BigDecimal trigger) {
    return TriggerLeg.builder().triggerPrice(trigger).build();
  }

  @Override
  public CompletableFuture<Order> get(CallContext context, Instrument instrument, OrderKey key) {
    return finder
        .find(context, List.of(key), OrderFinder.Scope.of(instrument.id(), null))
        .thenApply(found -> order(row(found, key), instrument));
  }

  @Override
  public CompletableFuture<Order> cancel(CallContext context, Order order) {
    return OrderAdapter.naming(
        order, cancelEach(context, List.of(order)).thenApply(verdicts -> verdicts.on(order)));
  }

  @Override
  public int cancelsPerRequest() {
    return CANCELS_PER_REQUEST;
  }

  @Override
  public CompletableFuture<Verdicts> cancelEach(CallContext context, List<Order> orders) {
    List<String> ids = orders.stream().map(Order::id).toList();
    return session
        .send(context, CancelOrdersRequest.builder().orderIds(ids).build())
        .thenApply(outcome -> new EdgexVerdicts(outcome.cancelResultMap()));
  }

  @Override
  public Sweep.Support sweepSupport() {
    return Sweep.Support.WITH_STOPS;
  }

  /** No filter tells a protective stop from another, so they are spared by type and contract. */
  @Override
  public CompletableFuture<Verdicts> sweep(CallContext context, Listing<?> contracts, Sweep sweep) {
    CancelAllOrdersRequest.Builder request =
        CancelAllOrdersRequest.builder()
            .contractIds(Stream.ofNullable(sweep.contract()).map(Instrument::id).toList());
    if (sweep.withStops() && sweep.keepsStopsOn().isEmpty()) {
      return sweep(context, request.build());
    }
    List<String> others =
        listing
            .peekAll()
            .map(it -> it.instrument().id())
            .filter(id -> sweep.withStops() && !sweep.keepsStopsOn().contains(id))
            .distinct()
            .sorted()
            .toList();
    CompletableFuture<Verdicts> plain =
        sweep(context, request.types(List.of(EdgexOrderType.LIMIT)).build());
    return others.isEmpty()
        ? plain
        : sweep(context, CancelAllOrdersRequest.builder().contractIds(others).build())
            .thenCompose(stopsToo -> plain);
  }

  private CompletableFuture<Verdicts> sweep(CallContext context, CancelAllOrdersRequest request) {
    return session
        .send(context, request)
        .thenApply(all -> new EdgexVerdicts(all.cancelResultMap()));
  }

  @Override
  public boolean saysTiedUp(PerpwireException refusal) {
    return refusal.code().filter(code -> code.contains("REDUCE_ONLY")).isPresent();
  }

  @Override
  public boolean couldName(String symbol) {
    return symbol.matches("[0-9]{1,18}");
  }

  @Override
  public int lookUpsPerRequest() {
    return OrderFinder.MAX_KEYS;
  }

  @Override
  public List<CompletableFuture<Order>> getEach(CallContext context, List<Wanted> orders) {
    return inspectEach(context, orders).stream()
        .map(it -> it.thenApply(ReportedOrder::order))
        .toList();
  }

  @Override
  public List<CompletableFuture<ReportedOrder>> inspectEach(
      CallContext context, List<Wanted> orders) {
    Map<OrderKey, CompletableFuture<OrderFinder.Found>> searchFor = new HashMap<>();
    for (boolean byClientId : List.of(false, true)) {
      List<Wanted> ofKind =
          orders.stream().filter(it -> it.key().isClientId() == byClientId).toList();
      for (List<Wanted> batch : Batches.split(ofKind, OrderFinder.MAX_KEYS)) {
        List<OrderKey> keys = batch.stream().map(Wanted::key).toList();
        OrderFinder.Scope scope =
            byClientId
                ? batch.stream().map(this::scope).reduce(OrderFinder.Scope::and).orElseThrow()
                : OrderFinder.Scope.ANY;
        CompletableFuture<OrderFinder.Found> search = finder.find(context, keys, scope);
        keys.forEach(key -> searchFor.put(key, search));
      }
    }
    return orders.stream()
        .map(it -> requireNonNull(searchFor.get(it.key())).thenApply(found -> reported(found, it)))
        .toList();
  }

  private ReportedOrder reported(OrderFinder.Found found, Wanted wanted) {
    EdgexOrder row = row(found, wanted.key());
    Instrument asked = wanted.instrument();
    return new ReportedOrder(OrderAdapter.requireOn(asked, wanted.key(), order(row, asked)), row);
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
  public CompletableFuture<List<Order>> endedAmong(
      CallContext context, Instrument instrument, List<String> orderIds) {
    List<Order> ended = new ArrayList<>();
    return Futures.forEach(
            Batches.split(orderIds, OrderFinder.MAX_KEYS),
            ids ->
                finder
                    .finished(ids.stream().map(OrderKey::id).toList(), OrderFinder.Scope.ANY)
                    .fetch(context)
                    .thenAccept(page ->
                        page.items().stream()
                            .filter(row -> ids.contains(row.id()))
                            .forEach(row -> ended.add(order(row, instrument)))))
        .thenApply(_ -> ended);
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
        finder.history(OrderFinder.Scope.of(instrument.id(), createdFrom)),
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
        ? OrderFinder.Scope.of(contractId, null)
        : finder.recent(contractId, maxAge);
  }

  private static EdgexOrder row(OrderFinder.Found found, OrderKey key) {
    return found.get(key).orElseThrow(() -> notFound(key));
  }

  private Order order(EdgexOrder found, @Nullable Instrument asked) {
    String contractId =
        asked == null
            ? required(found.contractId(), "an order's contract")
            : requireNonNullElse(found.contractId(), asked.id());
    return EdgexOrders.order(found, contractId, listing.symbolOf(contractId));
  }

  private static OrderNotFoundException notFound(OrderKey key) {
    return new OrderNotFoundException(
        Failure.of(key + " is not active, and was not found in the history"));
  }
}
