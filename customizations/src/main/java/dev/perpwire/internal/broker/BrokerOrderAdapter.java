package dev.perpwire.internal.broker;

import static dev.perpwire.internal.trading.Reported.required;
import static java.util.concurrent.CompletableFuture.completedFuture;

import dev.perpwire.Fill;
import dev.perpwire.Instrument;
import dev.perpwire.InvalidRequestException;
import dev.perpwire.Order;
import dev.perpwire.OrderClosedException;
import dev.perpwire.OrderNotFoundException;
import dev.perpwire.OrderRequest;
import dev.perpwire.OrderStatus;
import dev.perpwire.OrderType;
import dev.perpwire.PerpwireException;
import dev.perpwire.broker.model.BrokerFill;
import dev.perpwire.broker.model.BrokerOrder;
import dev.perpwire.broker.model.BrokerOrderType;
import dev.perpwire.broker.model.CancelAllOrdersRequest;
import dev.perpwire.broker.model.CancelOrderRequest;
import dev.perpwire.broker.model.GetOrderRequest;
import dev.perpwire.broker.model.ListFillsRequest;
import dev.perpwire.broker.model.ListOpenOrdersRequest;
import dev.perpwire.broker.model.ListOrderHistoryRequest;
import dev.perpwire.broker.model.OrderKind;
import dev.perpwire.internal.call.CallContext;
import dev.perpwire.internal.call.Futures;
import dev.perpwire.internal.paging.PageSource;
import dev.perpwire.internal.paging.Pages;
import dev.perpwire.internal.session.Session;
import dev.perpwire.internal.trading.Adapter;
import dev.perpwire.internal.trading.Batches;
import dev.perpwire.internal.trading.Listing;
import dev.perpwire.internal.trading.OrderAdapter;
import dev.perpwire.internal.trading.OrderKey;
import dev.perpwire.internal.trading.Placement;
import dev.perpwire.internal.trading.Reported;
import dev.perpwire.internal.trading.ReportedOrder;
import dev.perpwire.internal.trading.Sweep;
import dev.perpwire.internal.value.OrderValue;
import dev.perpwire.internal.value.Refusals;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reading and cancelling orders on the broker family. Each venue places them in its own form. */
public abstract class BrokerOrderAdapter implements OrderAdapter {
  private static final String ALREADY_CANCELED = "-1142";
  private static final Set<String> TOO_MUCH_TO_CLOSE = Set.of("-1156", "-1131");

  /** The open orders are in two lists. */
  private static final int WORTH_A_LIST = 3;

  /** Every venue of the family serves at least so many orders to a page. */
  private static final int SHORT_PAGE = 100;

  /** Keeps the query short. */
  private static final int SYMBOLS_PER_BATCH = 50;

  private static final Comparator<Order> NEWEST_FIRST =
      Comparator.comparing((Order order) -> order.createdAt().orElse(Instant.MAX)).reversed();

  private record Canceled(Order latest, boolean before) implements Verdicts {
    @Override
    public Order on(Order order) {
      return latest;
    }

    @Override
    public boolean wasCanceledBefore(Order order) {
      return before;
    }
  }

  protected final Session session;

  protected BrokerOrderAdapter(Session session) {
    this.session = session;
  }

  @Override
  public final boolean takesStopDirectionFromPrice() {
    return true;
  }

  @Override
  public final void check(OrderRequest request) {
    if (request.clientOrderId().orElse("").contains("signature")) {
      throw Refusals.invalidOrder("A client order id with the word 'signature' cannot be signed");
    }
  }

  @Override
  public final BigDecimal leastQuantity(Instrument instrument, BigDecimal price) {
    return BrokerInstruments.leastQuantity(instrument, price);
  }

  @Override
  public final CompletableFuture<Void> checkSuccessor(
      CallContext context, Adapter venue, Successor successor) {
    return ClosableQuantity.check(context, venue.account(), successor);
  }

  @Override
  public final int weightOfCheck(Successor successor) {
    return ClosableQuantity.isInQuestion(successor) ? ClosableQuantity.WEIGHT : 0;
  }

  /** Several are read from the lists, as a look-up takes only one. */
  @Override
  public final List<CompletableFuture<ReportedOrder>> inspectEach(
      CallContext context, List<Wanted> orders) {
    CompletableFuture<List<Order>> listed =
        orders.size() < WORTH_A_LIST
            ? completedFuture(List.of())
            : Pages.toList(context, open(null)).exceptionally(unread -> List.of());
    return orders.stream()
        .map(wanted -> listed.thenCompose(open -> amongOrLookedUp(context, open, wanted)))
        .map(found -> found.thenApply(order -> new ReportedOrder(order, order)))
        .toList();
  }

  private CompletableFuture<Order> amongOrLookedUp(
      CallContext context, List<Order> open, Wanted wanted) {
    return open.stream()
        .filter(order -> order.id().equals(wanted.key().value()))
        .findFirst()
        .map(CompletableFuture::completedFuture)
        .orElseGet(() -> getOn(context, wanted.instrument(), wanted.key()));
  }

  @Override
  public final CompletableFuture<Order> get(
      CallContext context, Instrument instrument, OrderKey key) {
    return Futures.catching(
        get(context, instrument, key, OrderKind.LIMIT),
        OrderNotFoundException.class,
        notALimitOrder ->
            get(context, instrument, key, OrderKind.STOP)
                .thenCompose(stop -> withReleasedOrder(context, instrument, stop)));
  }

  /** A fired stop may not name its limit order, which is then looked for under its client id. */
  private CompletableFuture<Order> withReleasedOrder(
      CallContext context, Instrument instrument, Order stop) {
    if (stop.status() != OrderStatus.TRIGGERED
        || stop.triggeredOrderId().isPresent()
        || stop.clientOrderId().isEmpty()) {
      return completedFuture(stop);
    }
    return Futures.catching(
        get(context, instrument, OrderKey.clientId(stop.clientOrderId().get()), OrderKind.LIMIT)
            .thenApply(released ->
                released.symbol().equals(stop.symbol()) && released.side().equals(stop.side())
                    ? OrderValue.copyOf(stop).triggeredOrderId(Optional.of(released.id())).build()
                    : stop),
        OrderNotFoundException.class,
        unnamed -> completedFuture(stop));
  }

  @Override
  public final CompletableFuture<Order> cancel(CallContext context, Order order) {
    return cancelEach(context, List.of(order)).thenApply(verdicts -> verdicts.on(order));
  }

  @Override
  public final CompletableFuture<Verdicts> cancelEach(CallContext context, List<Order> orders) {
    Order order = orders.get(0);
    OrderKind kind = BrokerOrders.kind(order.type());
    CancelOrderRequest cancel =
        CancelOrderRequest.builder().orderType(kind).orderId(order.id()).build();
    CompletableFuture<Verdicts> answered =
        OrderAdapter.naming(order, session.send(context, cancel))
            .thenApply(reply -> BrokerOrders.order(reply, order.symbol(), kind))
            .thenApply(latest -> new Canceled(afterCancel(Reported.update(order, latest)), false));
    return Futures.catching(
        answered,
        OrderClosedException.class,
        closed ->
            closed.code().filter(ALREADY_CANCELED::equals).isPresent()
                ? completedFuture(
                    new Canceled(Reported.withStatus(order, OrderStatus.CANCELED), true))
                : answered);
  }

  @Override
  public final PageSource<Order> open(@Nullable Instrument instrument) {
    return merged(openLists(instrument));
  }

  @Override
  public final List<PageSource<Order>> openLists(@Nullable Instrument instrument) {
    String symbol = instrument == null ? null : instrument.symbol();
    return eachKind(symbol, kind -> open(symbol, kind));
  }

  /** One contract's rows are not thinned out by a delisting, so a short page is the last. */
  @Override
  public final PageSource<Order> resting(Instrument instrument) {
    PageSource<Order> all = openLists(instrument).getLast();
    return context ->
        all.fetch(context)
            .thenApply(page ->
                page.items().size() < SHORT_PAGE
                    ? new PageSource.Page<>(page.items(), null)
                    : page);
  }

  /** No call takes several ids, but the newest page of the history holds most. */
  @Override
  public final CompletableFuture<List<Order>> endedAmong(
      CallContext context, Instrument instrument, List<String> orderIds) {
    return history(instrument.symbol(), OrderKind.LIMIT)
        .fetch(context)
        .thenApply(page ->
            page.items().stream()
                .filter(row -> orderIds.contains(row.orderId()))
                .map(row -> listed(row, instrument.symbol(), OrderKind.LIMIT))
                .toList());
  }

  @Override
  public Sweep.Support sweepSupport() {
    return Sweep.Support.WITHOUT_STOPS;
  }

  /** The batch cancel must name its contracts, and does not say what had filled first. */
  @Override
  public final CompletableFuture<Verdicts> sweep(
      CallContext context, Listing<?> contracts, Sweep sweep) {
    Instrument only = sweep.contract();
    return (only == null ? contracts.lastListed(context) : completedFuture(List.of(only)))
        .thenCompose(covered -> {
          List<String> symbols = covered.stream().map(Instrument::symbol).toList();
          return CompletableFuture.allOf(
                  Batches.split(symbols, SYMBOLS_PER_BATCH).stream()
                      .map(batch -> batchCancel(context, batch))
                      .toArray(CompletableFuture<?>[]::new))
              .thenApply(done -> order -> Reported.withStatus(order, OrderStatus.UNKNOWN));
        });
  }

  @Override
  public final boolean saysTiedUp(PerpwireException refusal) {
    return refusal.code().filter(TOO_MUCH_TO_CLOSE::contains).isPresent();
  }

  @Override
  public final boolean firesAsNewOrder(Order order) {
    return order.type() == OrderType.STOP_LIMIT;
  }

  @Override
  public final boolean hidesDelistedOrders() {
    return true;
  }

  @Override
  public CompletableFuture<Void> cancelUnseen(CallContext context, String symbol) {
    return Futures.catching(
        batchCancel(context, List.of(symbol)),
        InvalidRequestException.class,
        goneForGood -> Futures.done());
  }

  private CompletableFuture<Void> batchCancel(CallContext context, List<String> symbols) {
    return session
        .send(context, CancelAllOrdersRequest.builder().symbols(symbols).build())
        .thenAccept(receipt -> {});
  }

  @Override
  public final PageSource<Order> history(Instrument instrument) {
    return merged(eachKind(instrument.symbol(), kind -> history(instrument.symbol(), kind)));
  }

  @Override
  public final PageSource<Fill> fills(Instrument instrument) {
    ListFillsRequest request = ListFillsRequest.builder().symbol(instrument.symbol()).build();
    return Pages.map(
        session.pages(request, BrokerFill.class),
        fill -> BrokerOrders.fill(fill, instrument.symbol()));
  }

  protected PageSource<BrokerOrder> open(@Nullable String symbol, OrderKind kind) {
    return session.pages(
        ListOpenOrdersRequest.builder().symbol(symbol).orderType(kind).build(), BrokerOrder.class);
  }

  protected PageSource<BrokerOrder> history(String symbol, OrderKind kind) {
    return session.pages(
        ListOrderHistoryRequest.builder().symbol(symbol).orderType(kind).build(),
        BrokerOrder.class);
  }

  /** The answer to a placement, with any term that it leaves out as it was sent. */
  protected static Order placed(BrokerOrder reply, Instrument instrument, Placement placement) {
    OrderKind kind = BrokerOrders.kind(placement.request().type());
    return Reported.update(
        placement.accepted(reply.orderId(), instrument),
        BrokerOrders.order(reply, instrument.symbol(), kind));
  }

  private CompletableFuture<Order> get(
      CallContext context, Instrument instrument, OrderKey key, OrderKind kind) {
    GetOrderRequest request =
        GetOrderRequest.builder()
            .orderType(kind)
            .orderId(key.isClientId() ? null : key.value())
            .clientOrderId(key.isClientId() ? key.value() : null)
            .build();
    return session
        .send(context, request)
        .thenApply(found -> BrokerOrders.order(found, instrument.symbol(), kind));
  }

  /** The engine's status is passed through: the order may have ended first, or not have yet. */
  private static Order afterCancel(Order latest) {
    return BrokerOrders.isCanceled(latest.id(), latest.status())
        ? latest
        : Reported.withStatus(latest, OrderStatus.CANCELING);
  }

  /** Stops first, as one that fires becomes a limit order. A null symbol is every contract. */
  private static List<PageSource<Order>> eachKind(
      @Nullable String symbol, Function<OrderKind, PageSource<BrokerOrder>> list) {
    return Stream.of(OrderKind.STOP, OrderKind.LIMIT)
        .map(kind -> Pages.map(list.apply(kind), row -> listed(row, symbol, kind)))
        // DOEX has renamed its symbol filter once, and ignores a name that it does not know.
        .map(orders -> Pages.filter(orders, it -> symbol == null || it.symbol().equals(symbol)))
        .toList();
  }

  private static Order listed(BrokerOrder row, @Nullable String asked, OrderKind kind) {
    // A venue that ignored the filter would otherwise have its limit orders cancelled as stops.
    OrderKind stated = BrokerOrderType.LIMIT.equals(row.orderType()) ? OrderKind.LIMIT : kind;
    return BrokerOrders.order(
        row, asked != null ? asked : required(row.symbol(), "an order's symbol"), stated);
  }

  private static PageSource<Order> merged(List<PageSource<Order>> kinds) {
    return Pages.merge(kinds.get(1), kinds.get(0), NEWEST_FIRST);
  }
}
