package dev.perpwire.internal.edgex;

import static dev.perpwire.internal.trading.Reported.nonZero;
import static dev.perpwire.internal.trading.Reported.optional;
import static dev.perpwire.internal.trading.Reported.required;
import static java.util.concurrent.CompletableFuture.completedFuture;
import static java.util.stream.Collectors.toMap;

import dev.perpwire.Balance;
import dev.perpwire.Fill;
import dev.perpwire.FundingPayment;
import dev.perpwire.Instrument;
import dev.perpwire.MarginMode;
import dev.perpwire.Position;
import dev.perpwire.PositionMode;
import dev.perpwire.PositionSide;
import dev.perpwire.edgex.model.AccountAsset;
import dev.perpwire.edgex.model.CollateralValuation;
import dev.perpwire.edgex.model.EdgexAccount;
import dev.perpwire.edgex.model.EdgexMarginMode;
import dev.perpwire.edgex.model.EdgexPosition;
import dev.perpwire.edgex.model.EdgexTradeSetting;
import dev.perpwire.edgex.model.GetAccountAssetRequest;
import dev.perpwire.edgex.model.GetAccountRequest;
import dev.perpwire.edgex.model.PositionValuation;
import dev.perpwire.edgex.model.SetLeverageRequest;
import dev.perpwire.edgex.model.SetMarginModeRequest;
import dev.perpwire.internal.call.CallContext;
import dev.perpwire.internal.paging.PageSource;
import dev.perpwire.internal.paging.Pages;
import dev.perpwire.internal.platform.Scheduler;
import dev.perpwire.internal.session.Session;
import dev.perpwire.internal.trading.AccountAdapter;
import dev.perpwire.internal.trading.AccountStreamAdapter;
import dev.perpwire.internal.trading.CachedSettings;
import dev.perpwire.internal.trading.Holding;
import dev.perpwire.internal.trading.LedgerRecord;
import dev.perpwire.internal.trading.Listing;
import dev.perpwire.internal.trading.Reported;
import dev.perpwire.internal.trading.TimeRange;
import dev.perpwire.internal.trading.ValuedHoldings;
import dev.perpwire.internal.value.BalanceValue;
import dev.perpwire.internal.value.PositionValue;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The account on edgeX, which nets each contract into one position. */
final class EdgexAccountAdapter implements AccountAdapter {
  private static final String THE_ACCOUNT = "";

  private final Session session;
  private final Listing<ListedContract> listing;
  private final CachedSettings<EdgexAccount> settings;
  private final EdgexHistory history;

  EdgexAccountAdapter(Session session, Listing<ListedContract> listing) {
    this.session = session;
    this.listing = listing;
    settings =
        new CachedSettings<>(
                session,
                key -> GetAccountRequest.builder().build(),
                account -> account.id() != null)
            .changedBy(SetLeverageRequest.class)
            .changedBy(SetMarginModeRequest.class);
    LedgerSpans spans =
        new LedgerSpans(session, context -> settings.get(context, THE_ACCOUNT, Scheduler.FOREVER));
    history = new EdgexHistory(session, listing, spans);
  }

  /** The collateral's amount goes negative after a leveraged buy; the equity is the balance. */
  @Override
  public CompletableFuture<List<Balance>> balances(CallContext context) {
    return assets(context)
        .thenApply(
            assets -> assets.collateralAssetModelList().stream().map(this::balance).toList());
  }

  @Override
  public AccountStreamAdapter stream(Listing<?> contracts) {
    return new EdgexAccountStream(session, listing);
  }

  @Override
  public PageSource<Holding> holdings() {
    return ValuedHoldings.of(
        session, listing, Pages.deferred(context -> assets(context).thenApply(this::holdings)));
  }

  private PageSource<Holding> holdings(AccountAsset assets) {
    PageSource<EdgexPosition> held =
        Pages.filter(Pages.of(assets.positionList()), row -> !Reported.isZero(row.openSize()));
    return Pages.mapReadable(held, row -> Holding.of(position(row, assets), null));
  }

  @Override
  public CompletableFuture<Optional<BigDecimal>> leverage(
      CallContext context, Instrument instrument, PositionSide side, Duration maxAge) {
    return settings
        .get(context, THE_ACCOUNT, maxAge)
        .thenApply(account ->
            chosenLeverage(account.contractIdToTradeSetting().get(instrument.id()))
                .or(() -> chosenLeverage(account.defaultTradeSetting()))
                .or(() ->
                    optional(listing.peek(instrument.id()))
                        .flatMap(ListedContract::defaultLeverage)));
  }

  @Override
  public CompletableFuture<Void> setLeverage(
      CallContext context, Instrument instrument, Set<PositionSide> sides, BigDecimal leverage) {
    return session.send(
        context,
        SetLeverageRequest.builder().contractId(instrument.id()).leverage(leverage).build());
  }

  @Override
  public CompletableFuture<Optional<MarginMode>> marginMode(
      CallContext context, Instrument instrument) {
    return settings
        .get(context, THE_ACCOUNT, Duration.ZERO)
        .thenApply(account -> marginMode(account.contractIdToMarginMode().get(instrument.id())));
  }

  @Override
  public CompletableFuture<Void> setMarginMode(
      CallContext context, Instrument instrument, MarginMode mode) {
    SetMarginModeRequest request =
        SetMarginModeRequest.builder()
            .contractId(instrument.id())
            .marginMode(Reported.named(EdgexMarginMode.values(), mode))
            .build();
    return session.send(context, request);
  }

  @Override
  public CompletableFuture<PositionMode> positionMode(CallContext context, Instrument instrument) {
    return completedFuture(PositionMode.ONE_WAY);
  }

  @Override
  public PageSource<FundingPayment> fundingPayments(Instrument instrument, Instant since) {
    return history.fundingPayments(instrument, since);
  }

  @Override
  public PageSource<Fill> fills(TimeRange range) {
    return history.fills(range);
  }

  @Override
  public PageSource<LedgerRecord> ledger(TimeRange range, @Nullable String asset) {
    return history.ledger(range);
  }

  @Override
  public CompletableFuture<Map<String, BigDecimal>> ledgerBalances(CallContext context) {
    return history
        .nameCoins(context)
        .thenCompose(_ -> assets(context))
        .thenApply(assets ->
            assets.collateralList().stream()
                .collect(
                    toMap(
                        row -> history.assetOf(required(row.coinId(), "a balance's coin")),
                        row -> required(row.legacyAmount(), "a balance without unrealised profit"),
                        BigDecimal::add)));
  }

  /** The assets, once the names of their contracts and coins are at hand. */
  private CompletableFuture<AccountAsset> assets(CallContext context) {
    return session
        .send(context, GetAccountAssetRequest.builder().build())
        .thenCompose(assets -> {
          List<String> contractIds =
              assets.positionList().stream()
                  .flatMap(position -> Stream.ofNullable(position.contractId()))
                  .toList();
          return listing.learn(context, contractIds).thenApply(learnt -> assets);
        });
  }

  private Balance balance(CollateralValuation collateral) {
    String asset = history.assetOf(required(collateral.coinId(), "a balance's coin"));
    Optional<BigDecimal> equity = optional(collateral.totalEquity());
    return new BalanceValue(asset, equity, optional(collateral.availableAmount()), equity);
  }

  private Position position(EdgexPosition position, AccountAsset assets) {
    String contractId = required(position.contractId(), "a position's contract");
    BigDecimal size = required(position.openSize(), "a position's size");
    PositionValuation valuation =
        assets.positionAssetList().stream()
            .filter(row -> contractId.equals(row.contractId()))
            .findFirst()
            .orElseGet(() -> PositionValuation.builder().build());
    return PositionValue.builder()
        .contractId(contractId)
        .symbol(listing.symbolOf(contractId))
        .side(size.signum() > 0 ? PositionSide.LONG : PositionSide.SHORT)
        .quantity(size.abs())
        .entryPrice(nonZero(valuation.avgEntryPrice()))
        .liquidationPrice(nonZero(valuation.liquidatePrice()))
        .leverage(nonZero(valuation.maxLeverage()))
        .margin(optional(valuation.initialMarginRequirement()))
        .unrealizedPnl(optional(valuation.unrealizePnl()))
        .marginMode(marginMode(position.marginMode()))
        .baseQuantity(Optional.of(size.abs()))
        .build();
  }

  private static Optional<BigDecimal> chosenLeverage(@Nullable EdgexTradeSetting setting) {
    return optional(setting)
        .filter(chosen -> Boolean.TRUE.equals(chosen.isSetMaxLeverage()))
        .flatMap(chosen -> nonZero(chosen.maxLeverage()));
  }

  /** The account's settings give a mode's code, and a position its name. */
  private static Optional<MarginMode> marginMode(@Nullable String text) {
    return EdgexMarginMode.values().stream()
        .filter(mode -> mode.value().equals(text) || mode.toString().equals(text))
        .findFirst()
        .map(mode -> Reported.named(MarginMode.class, mode));
  }
}
