package dev.perpwire.internal.exapi;

import static dev.perpwire.internal.trading.Reported.optional;
import static java.util.concurrent.CompletableFuture.completedFuture;

import dev.perpwire.Instrument;
import dev.perpwire.Order;
import dev.perpwire.OrderRequest;
import dev.perpwire.OrderType;
import dev.perpwire.PositionSide;
import dev.perpwire.TimeInForce;
import dev.perpwire.broker.model.BrokerOrder;
import dev.perpwire.broker.model.BrokerOrderStatus;
import dev.perpwire.broker.model.BrokerPositionSide;
import dev.perpwire.broker.model.OrderKind;
import dev.perpwire.exapi.model.DoexGetMergeModeRequest;
import dev.perpwire.exapi.model.DoexListOpenOrdersRequest;
import dev.perpwire.exapi.model.DoexListOrderHistoryRequest;
import dev.perpwire.exapi.model.DoexListPositionsRequest;
import dev.perpwire.exapi.model.DoexMergeMode;
import dev.perpwire.exapi.model.DoexMergeSetting;
import dev.perpwire.exapi.model.DoexOrder;
import dev.perpwire.exapi.model.DoexOrderKind;
import dev.perpwire.exapi.model.DoexPlaceOrderRequest;
import dev.perpwire.exapi.model.DoexPosition;
import dev.perpwire.exapi.model.DoexPositionSide;
import dev.perpwire.exapi.model.DoexPriceType;
import dev.perpwire.exapi.model.DoexSetMergeModeRequest;
import dev.perpwire.exapi.model.DoexTimeInForce;
import dev.perpwire.internal.broker.BrokerOrderAdapter;
import dev.perpwire.internal.broker.BrokerOrders;
import dev.perpwire.internal.call.CallContext;
import dev.perpwire.internal.call.Futures;
import dev.perpwire.internal.paging.PageSource;
import dev.perpwire.internal.paging.Pages;
import dev.perpwire.internal.session.Session;
import dev.perpwire.internal.trading.CachedSettings;
import dev.perpwire.internal.trading.Placement;
import dev.perpwire.internal.trading.ReadyOrder;
import dev.perpwire.internal.trading.Reported;
import dev.perpwire.internal.trading.Sweep;
import dev.perpwire.internal.value.Refusals;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** Orders on DOEX. */
final class DoexOrderAdapter extends BrokerOrderAdapter {
  private static final Duration MODE_MAX_AGE = Duration.ofSeconds(10);

  private final CachedSettings<DoexMergeSetting> mergeModes;

  DoexOrderAdapter(Session session) {
    super(session);
    mergeModes =
        new CachedSettings<>(
                session,
                symbol -> DoexGetMergeModeRequest.builder().symbol(symbol).build(),
                setting -> setting.mergeMode() != null)
            .changedBy(DoexSetMergeModeRequest.class);
  }

  @Override
  public boolean takesLeveragePerOrder() {
    return true;
  }

  @Override
  public CompletableFuture<ReadyOrder> prepare(
      CallContext context, Instrument instrument, Placement placement) {
    return positionIndex(context, instrument.symbol(), placement)
        .thenApply(index ->
            (sending, quantity) ->
                send(sending, instrument, placement.withQuantity(quantity), index.orElse(null)));
  }

  private CompletableFuture<Order> send(
      CallContext context, Instrument instrument, Placement placement, @Nullable String index) {
    OrderRequest request = placement.request();
    DoexPlaceOrderRequest order =
        DoexPlaceOrderRequest.builder()
            .symbol(instrument.symbol())
            .side(BrokerOrders.hedgeSide(request))
            .positionSide(
                Reported.named(DoexPositionSide.values(), Placement.positionSide(request)))
            .orderType(DoexOrderKind.LIMIT)
            .quantity(request.quantity())
            .price(request.price().orElse(null))
            .priceType(request.price().isPresent() ? DoexPriceType.INPUT : DoexPriceType.MARKET)
            .leverage(placement.leverage())
            .timeInForce(request.type() == OrderType.LIMIT ? spell(request.timeInForce()) : null)
            .clientOrderId(placement.clientOrderId())
            .positionIndex(index)
            .build();
    return DoexSessions.placement(session)
        .send(context, order)
        .thenApply(reply -> placed(withoutFills(reply), instrument, placement));
  }

  @Override
  public Sweep.Support sweepSupport() {
    return Sweep.Support.NONE;
  }

  @Override
  public CompletableFuture<Void> cancelUnseen(CallContext context, String symbol) {
    return Futures.done();
  }

  @Override
  protected PageSource<BrokerOrder> open(@Nullable String symbol, OrderKind kind) {
    DoexListOpenOrdersRequest request =
        DoexListOpenOrdersRequest.builder().symbol(symbol).orderType(kind).build();
    return Pages.map(session.pages(request, DoexOrder.class), OrderModels::toBroker);
  }

  @Override
  @SuppressWarnings("deprecation") // Either revision of the API may be the live one.
  protected PageSource<BrokerOrder> history(String symbol, OrderKind kind) {
    return session.pages(
        DoexListOrderHistoryRequest.builder()
            .symbolId(symbol)
            .symbol(symbol)
            .orderType(kind)
            .build(),
        BrokerOrder.class);
  }

  /** In split mode a closing order must name its position, which it can if there is just one. */
  private CompletableFuture<Optional<String>> positionIndex(
      CallContext context, String symbol, Placement placement) {
    OrderRequest request = placement.request();
    if (!request.reduceOnly()) {
      return completedFuture(Optional.empty());
    }
    if (placement.closes() != null) {
      return completedFuture(placement.closes().id());
    }
    PositionSide side = Placement.positionSide(request);
    DoexListPositionsRequest held =
        DoexListPositionsRequest.builder()
            .symbol(symbol)
            .side(Reported.named(BrokerPositionSide.values(), side))
            .build();
    return mergeModes
        .get(context, symbol, MODE_MAX_AGE)
        .thenCompose(setting ->
            DoexMergeMode.SPLIT.equals(setting.mergeMode())
                ? session.send(context, held).thenApply(rows -> onlyIndex(rows, symbol, side))
                : completedFuture(Optional.empty()));
  }

  private static Optional<String> onlyIndex(
      List<DoexPosition> rows, String symbol, PositionSide side) {
    List<DoexPosition> candidates =
        rows.stream()
            .filter(row -> symbol.equals(row.symbol()) && !Reported.isZero(row.total()))
            .filter(row -> Reported.named(PositionSide.class, row.positionSide()) == side)
            .toList();
    if (candidates.isEmpty()) {
      throw Refusals.invalidOrder("DOEX holds no %s position on %s to reduce", side, symbol);
    }
    if (candidates.size() > 1) {
      throw Refusals.invalidOrder(
          "DOEX holds %s separate %s positions on %s, so a reduce-only order cannot tell which to"
              + " close; use account().closePosition, or positionIndex on DoexClient",
          candidates.size(), side, symbol);
    }
    return optional(candidates.get(0).positionIndex());
  }

  /** The answer to a placement has been seen to say FILLED beside a filled quantity of zero. */
  private static BrokerOrder withoutFills(DoexOrder reply) {
    boolean claimsFills =
        BrokerOrderStatus.FILLED.equals(reply.status())
            || BrokerOrderStatus.PARTIALLY_FILLED.equals(reply.status());
    return OrderModels.toBroker(reply).toBuilder()
        .status(claimsFills ? null : reply.status())
        .executedQty(null)
        .avgPrice(null)
        .build();
  }

  private static DoexTimeInForce spell(TimeInForce timeInForce) {
    return timeInForce == TimeInForce.POST_ONLY
        ? DoexTimeInForce.LIMIT_MAKER
        : Reported.named(DoexTimeInForce.values(), timeInForce);
  }
}
