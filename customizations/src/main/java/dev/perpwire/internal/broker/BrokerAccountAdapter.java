package dev.perpwire.internal.broker;

import static dev.perpwire.internal.trading.Reported.nonZero;
import static dev.perpwire.internal.trading.Reported.optional;
import static dev.perpwire.internal.trading.Reported.required;
import static java.util.stream.Collectors.toMap;

import dev.perpwire.Balance;
import dev.perpwire.Fill;
import dev.perpwire.Position;
import dev.perpwire.PositionSide;
import dev.perpwire.broker.model.BrokerBalance;
import dev.perpwire.broker.model.BrokerPosition;
import dev.perpwire.broker.model.GetBalancesRequest;
import dev.perpwire.broker.model.ListPositionsRequest;
import dev.perpwire.internal.call.CallContext;
import dev.perpwire.internal.paging.PageSource;
import dev.perpwire.internal.paging.Pages;
import dev.perpwire.internal.session.Session;
import dev.perpwire.internal.trading.AccountAdapter;
import dev.perpwire.internal.trading.AccountStreamAdapter;
import dev.perpwire.internal.trading.Holding;
import dev.perpwire.internal.trading.LedgerRecord;
import dev.perpwire.internal.trading.Listing;
import dev.perpwire.internal.trading.Reported;
import dev.perpwire.internal.trading.TimeRange;
import dev.perpwire.internal.trading.ValuedHoldings;
import dev.perpwire.internal.value.BalanceValue;
import dev.perpwire.internal.value.PositionValue;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** Balances and positions on BHEX and ACE, which differ in how they keep leverage. */
abstract class BrokerAccountAdapter implements AccountAdapter {
  final Session session;
  private final Listing<?> listing;

  BrokerAccountAdapter(Session session, Listing<?> listing) {
    this.listing = listing;
    this.session = session;
  }

  @Override
  public final CompletableFuture<List<Balance>> balances(CallContext context) {
    return session
        .send(context, GetBalancesRequest.builder().build())
        .thenApply(all -> all.entrySet().stream().map(BrokerAccountAdapter::balance).toList());
  }

  @Override
  public final AccountStreamAdapter stream(Listing<?> contracts) {
    return BrokerAccountStream.pushed(session, contracts);
  }

  @Override
  public final PageSource<Holding> holdings() {
    PageSource<BrokerPosition> all =
        session.pages(ListPositionsRequest.builder().build(), BrokerPosition.class);
    PageSource<BrokerPosition> held = Pages.filter(all, row -> !Reported.isZero(row.position()));
    return ValuedHoldings.of(
        session,
        listing,
        Pages.mapReadable(held, row -> Holding.of(position(row), row.available())));
  }

  @Override
  public final PageSource<Fill> fills(TimeRange range) {
    return BrokerAccountStream.fillsBackTo(session, range);
  }

  @Override
  public final CompletableFuture<Optional<BigDecimal>> positionMargin(CallContext context) {
    return session
        .send(context, GetBalancesRequest.builder().build())
        .thenApply(all -> Reported.sum(all.values(), BrokerBalance::positionMargin));
  }

  @Override
  public final PageSource<LedgerRecord> ledger(TimeRange range, @Nullable String asset) {
    return BrokerLedger.records(session, range, asset);
  }

  @Override
  public final CompletableFuture<Map<String, BigDecimal>> ledgerBalances(CallContext context) {
    return balances(context)
        .thenApply(all ->
            all.stream()
                .collect(
                    toMap(
                        Balance::asset,
                        it -> required(it.total().orElse(null), "a balance's total"))));
  }

  private static Balance balance(Map.Entry<String, BrokerBalance> asset) {
    return new BalanceValue(
        asset.getKey(),
        optional(asset.getValue().total()),
        optional(asset.getValue().availableMargin()),
        Optional.empty());
  }

  private static Position position(BrokerPosition position) {
    String symbol = required(position.symbol(), "a position's symbol");
    return PositionValue.builder()
        .contractId(symbol)
        .symbol(symbol)
        .side(required(Reported.named(PositionSide.class, position.side()), "a position's side"))
        .quantity(required(position.position(), "a position's size").abs())
        .entryPrice(nonZero(position.avgPrice()))
        .liquidationPrice(nonZero(position.liquidationPrice()))
        .leverage(nonZero(position.leverage()))
        .margin(optional(position.margin()))
        .unrealizedPnl(optional(position.unrealizedPnl()))
        .build();
  }
}
