package dev.perpwire.internal.exapi;

import static dev.perpwire.internal.trading.Reported.nonZero;
import static dev.perpwire.internal.trading.Reported.optional;
import static dev.perpwire.internal.trading.Reported.required;
import static java.util.concurrent.CompletableFuture.completedFuture;
import static java.util.concurrent.CompletableFuture.failedFuture;

import dev.perpwire.Balance;
import dev.perpwire.Fill;
import dev.perpwire.Instrument;
import dev.perpwire.MarginMode;
import dev.perpwire.OutcomeUnknownException;
import dev.perpwire.PerpwireException;
import dev.perpwire.Position;
import dev.perpwire.PositionMode;
import dev.perpwire.PositionSide;
import dev.perpwire.exapi.model.DoexBalance;
import dev.perpwire.exapi.model.DoexGetBalancesRequest;
import dev.perpwire.exapi.model.DoexGetLeverageRequest;
import dev.perpwire.exapi.model.DoexGetMarginModeRequest;
import dev.perpwire.exapi.model.DoexLeverageSetting;
import dev.perpwire.exapi.model.DoexLeverageSide;
import dev.perpwire.exapi.model.DoexListPositionsRequest;
import dev.perpwire.exapi.model.DoexMarginMode;
import dev.perpwire.exapi.model.DoexPosition;
import dev.perpwire.exapi.model.DoexSetLeverageRequest;
import dev.perpwire.exapi.model.DoexSetMarginModeRequest;
import dev.perpwire.internal.Failure;
import dev.perpwire.internal.broker.BrokerAccountStream;
import dev.perpwire.internal.call.CallContext;
import dev.perpwire.internal.call.Futures;
import dev.perpwire.internal.paging.PageSource;
import dev.perpwire.internal.paging.Pages;
import dev.perpwire.internal.session.Session;
import dev.perpwire.internal.trading.AccountAdapter;
import dev.perpwire.internal.trading.AccountStreamAdapter;
import dev.perpwire.internal.trading.CachedSettings;
import dev.perpwire.internal.trading.Holding;
import dev.perpwire.internal.trading.Listing;
import dev.perpwire.internal.trading.OrderRules;
import dev.perpwire.internal.trading.Reported;
import dev.perpwire.internal.trading.TimeRange;
import dev.perpwire.internal.trading.ValuedHoldings;
import dev.perpwire.internal.value.BalanceValue;
import dev.perpwire.internal.value.PositionValue;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.Stream;

/** The account on DOEX, which keeps a leverage for each side of each contract. */
final class DoexAccountAdapter implements AccountAdapter {
  private final Session session;
  private final Listing<?> listing;
  private final CachedSettings<DoexLeverageSetting> leverages;

  DoexAccountAdapter(Session session, Listing<?> listing) {
    this.listing = listing;
    this.session = session;
    leverages =
        new CachedSettings<>(
                session,
                symbol -> DoexGetLeverageRequest.builder().symbol(symbol).build(),
                setting -> setting.leverage() != null || setting.leverageLong() != null)
            .changedBy(DoexSetLeverageRequest.class)
            .changedBy(DoexSetMarginModeRequest.class);
  }

  @Override
  public CompletableFuture<List<Balance>> balances(CallContext context) {
    return session
        .send(context, DoexGetBalancesRequest.builder().build())
        .thenApply(all -> all.entrySet().stream().map(DoexAccountAdapter::balance).toList());
  }

  @Override
  public AccountStreamAdapter stream(Listing<?> contracts) {
    return BrokerAccountStream.polled(session);
  }

  @Override
  public PageSource<Holding> holdings() {
    PageSource<DoexPosition> all =
        session.pages(DoexListPositionsRequest.builder().build(), DoexPosition.class);
    PageSource<DoexPosition> held = Pages.filter(all, row -> !Reported.isZero(row.total()));
    return ValuedHoldings.of(
        session,
        listing,
        Pages.mapReadable(held, row -> Holding.of(position(row), row.available())));
  }

  @Override
  public PageSource<Fill> fills(TimeRange range) {
    return BrokerAccountStream.fillsBackTo(session, range);
  }

  @Override
  public CompletableFuture<Optional<BigDecimal>> positionMargin(CallContext context) {
    return session
        .send(context, DoexGetBalancesRequest.builder().build())
        .thenApply(all -> Reported.sum(all.values(), DoexBalance::positionMargin));
  }

  @Override
  public CompletableFuture<Optional<BigDecimal>> leverage(
      CallContext context, Instrument instrument, PositionSide side, Duration maxAge) {
    return leverages
        .get(context, instrument.symbol(), maxAge)
        .thenApply(setting ->
            Stream.of(
                    side == PositionSide.LONG ? setting.leverageLong() : setting.leverageShort(),
                    setting.leverage())
                .filter(leverage -> leverage != null && leverage > 0)
                .findFirst()
                .map(BigDecimal::new));
  }

  @Override
  public CompletableFuture<Void> setLeverage(
      CallContext context, Instrument instrument, Set<PositionSide> sides, BigDecimal leverage) {
    DoexSetLeverageRequest.Builder request =
        DoexSetLeverageRequest.builder()
            .symbol(instrument.symbol())
            .leverage(OrderRules.wholeLeverage(leverage));
    Function<PositionSide, CompletableFuture<Void>> set =
        side ->
            session
                .send(
                    context,
                    request.positionSide(Reported.named(DoexLeverageSide.values(), side)).build())
                .thenAccept(reply -> {});
    if (sides.size() == 1) {
      return set.apply(sides.iterator().next());
    }
    return set.apply(PositionSide.LONG)
        .thenCompose(done ->
            Futures.catching(
                set.apply(PositionSide.SHORT),
                PerpwireException.class,
                failure -> failedFuture(halfDone(failure))));
  }

  @Override
  public CompletableFuture<Optional<MarginMode>> marginMode(
      CallContext context, Instrument instrument) {
    return session
        .send(context, DoexGetMarginModeRequest.builder().symbol(instrument.symbol()).build())
        .thenApply(setting ->
            optional(setting.isCross())
                .map(cross -> cross ? MarginMode.CROSS : MarginMode.ISOLATED));
  }

  @Override
  public CompletableFuture<Void> setMarginMode(
      CallContext context, Instrument instrument, MarginMode mode) {
    DoexSetMarginModeRequest request =
        DoexSetMarginModeRequest.builder()
            .symbol(instrument.symbol())
            .marginMode(Reported.named(DoexMarginMode.values(), mode))
            .build();
    return session.send(context, request).thenAccept(reply -> {});
  }

  /** What DOEX calls the position mode is its margin mode. */
  @Override
  public CompletableFuture<PositionMode> positionMode(CallContext context, Instrument instrument) {
    return completedFuture(PositionMode.HEDGE);
  }

  /** Any other failure would tell the caller that nothing has changed. */
  private static OutcomeUnknownException halfDone(PerpwireException failure) {
    String summary = "The long side's leverage is set, but the short side's failed: ";
    return new OutcomeUnknownException(
        Failure.wrapping(summary + failure.getMessage(), failure), null, List.of());
  }

  private static Balance balance(Map.Entry<String, DoexBalance> asset) {
    DoexBalance balance = asset.getValue();
    return new BalanceValue(
        asset.getKey(),
        optional(balance.total()),
        optional(balance.availableMargin()),
        optional(balance.totalEquity()));
  }

  private static Position position(DoexPosition position) {
    String symbol = required(position.symbol(), "a position's symbol");
    return PositionValue.builder()
        .contractId(symbol)
        .symbol(symbol)
        .side(
            required(
                Reported.named(PositionSide.class, position.positionSide()), "a position's side"))
        .quantity(required(position.total(), "a position's size").abs())
        .entryPrice(nonZero(position.avgPrice()))
        .liquidationPrice(nonZero(position.liquidationPrice()))
        .leverage(nonZero(position.leverage()))
        .margin(optional(position.margin()))
        .unrealizedPnl(optional(position.unrealizedPnl()))
        .marginMode(optional(Reported.named(MarginMode.class, position.marginMode())))
        .id(optional(position.positionIndex()).filter(index -> !index.isEmpty()))
        .build();
  }
}
