package dev.perpwire.internal.edgex;

import static dev.perpwire.internal.trading.Reported.required;

import dev.perpwire.Fill;
import dev.perpwire.FundingPayment;
import dev.perpwire.Instrument;
import dev.perpwire.edgex.model.EdgexCollateralTransaction;
import dev.perpwire.edgex.model.EdgexFill;
import dev.perpwire.edgex.model.EdgexPositionTransaction;
import dev.perpwire.edgex.model.ListCollateralTransactionsRequest;
import dev.perpwire.edgex.model.ListFillsRequest;
import dev.perpwire.edgex.model.ListPositionTransactionsRequest;
import dev.perpwire.edgex.model.PositionTransactionType;
import dev.perpwire.internal.call.CallContext;
import dev.perpwire.internal.call.Futures;
import dev.perpwire.internal.paging.PageSource;
import dev.perpwire.internal.paging.Pages;
import dev.perpwire.internal.session.Session;
import dev.perpwire.internal.trading.LedgerRecord;
import dev.perpwire.internal.trading.Listing;
import dev.perpwire.internal.trading.Reported;
import dev.perpwire.internal.trading.TimeRange;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The account's past on edgeX: its ledger, its funding and its fills on all contracts. */
final class EdgexHistory {
  /** The venue filters by when a fill was recorded, which is a little after its match. */
  private static final long RECORDING_MILLIS = Duration.ofMinutes(5).toMillis();

  private final Session session;
  private final Listing<ListedContract> listing;
  private final LedgerSpans spans;

  EdgexHistory(Session session, Listing<ListedContract> listing, LedgerSpans spans) {
    this.session = session;
    this.listing = listing;
    this.spans = spans;
  }

  PageSource<LedgerRecord> ledger(TimeRange range) {
    PageSource<EdgexCollateralTransaction> rows =
        spans.over(
            range,
            (from, to) ->
                session.pages(
                    ListCollateralTransactionsRequest.builder()
                        .createdFrom(from)
                        .createdBefore(to)
                        .build(),
                    EdgexCollateralTransaction.class));
    return Pages.map(
        named(
            Pages.filter(rows, row -> EdgexOrders.stands(row.censorStatus())),
            EdgexCollateralTransaction::positionContractId),
        row ->
            EdgexCollateralRows.translate(
                row,
                assetOf(required(row.coinId(), "a ledger entry's coin")),
                Reported.id(row.positionContractId()).map(listing::symbolOf)));
  }

  PageSource<FundingPayment> fundingPayments(Instrument instrument, Instant since) {
    PageSource<EdgexPositionTransaction> rows =
        spans.over(
            new TimeRange(since, Instant.MAX),
            (from, to) ->
                session.pages(
                    ListPositionTransactionsRequest.builder()
                        .contractIds(List.of(instrument.id()))
                        .types(List.of(PositionTransactionType.SETTLE_FUNDING_FEE))
                        .createdFrom(from)
                        .createdBefore(to)
                        .build(),
                    EdgexPositionTransaction.class));
    // The venue filters by when an entry was made, which is a little after its settlement.
    return Pages.filter(
        Pages.map(
            Pages.filter(rows, EdgexOrders::isFundingPayment),
            row -> EdgexOrders.fundingPayment(row, instrument)),
        payment -> TimeRange.isSince(payment.time(), since));
  }

  PageSource<Fill> fills(TimeRange range) {
    ListFillsRequest request =
        ListFillsRequest.builder()
            .createdFrom(range.fromMillis())
            .createdBefore(range.toMillis() + RECORDING_MILLIS)
            .build();
    PageSource<EdgexFill> rows =
        Pages.filter(session.pages(request, EdgexFill.class), EdgexOrders::stands);
    return Pages.map(
        named(rows, EdgexFill::contractId),
        row ->
            EdgexOrders.fill(row, listing.used(required(row.contractId(), "a fill's contract"))));
  }

  /**
   * Fails without any list of contracts, as one coin would go by its id now and by its name later.
   */
  CompletableFuture<?> nameCoins(CallContext context) {
    return listing.peekAll().findAny().isPresent() ? Futures.done() : listing.instruments(context);
  }

  /** A coin's name, or its id if no known contract is margined in it. */
  String assetOf(String coinId) {
    return listing
        .peekAll()
        .filter(contract -> contract.isMarginedIn(coinId))
        .flatMap(contract -> contract.instrument().marginAsset().stream())
        .findAny()
        .orElse(coinId);
  }

  /** Each page, once the names are at hand. */
  private <T> PageSource<T> named(PageSource<T> rows, Function<T, @Nullable String> contractId) {
    PageSource<T> learning =
        Pages.preparing(
            rows,
            (context, page) ->
                listing.learn(
                    context,
                    page.stream()
                        .flatMap(row -> Reported.id(contractId.apply(row)).stream())
                        .toList()));
    return Pages.deferred(context -> nameCoins(context).thenApply(_ -> learning));
  }
}
