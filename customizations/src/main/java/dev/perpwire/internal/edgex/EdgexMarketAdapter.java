package dev.perpwire.internal.edgex;

import static dev.perpwire.internal.trading.Reported.nonZero;
import static dev.perpwire.internal.trading.Reported.required;

import dev.perpwire.Candle;
import dev.perpwire.CandleInterval;
import dev.perpwire.FundingRate;
import dev.perpwire.FundingSettlement;
import dev.perpwire.Instrument;
import dev.perpwire.OrderBook;
import dev.perpwire.Ticker;
import dev.perpwire.edgex.model.DepthLevel;
import dev.perpwire.edgex.model.EdgexFundingRate;
import dev.perpwire.edgex.model.EdgexKline;
import dev.perpwire.edgex.model.GetDepthRequest;
import dev.perpwire.edgex.model.GetMarketStatusRequest;
import dev.perpwire.edgex.model.GetTickerRequest;
import dev.perpwire.edgex.model.KlineType;
import dev.perpwire.edgex.model.ListFundingHistoryRequest;
import dev.perpwire.edgex.model.ListFundingRatesRequest;
import dev.perpwire.edgex.model.ListKlinesRequest;
import dev.perpwire.edgex.model.PriceType;
import dev.perpwire.internal.call.CallContext;
import dev.perpwire.internal.paging.PageSource;
import dev.perpwire.internal.paging.Pages;
import dev.perpwire.internal.session.Session;
import dev.perpwire.internal.stream.source.StreamAdapter;
import dev.perpwire.internal.trading.Batches;
import dev.perpwire.internal.trading.Listing;
import dev.perpwire.internal.trading.MarketAdapter;
import dev.perpwire.internal.trading.Reported;
import dev.perpwire.internal.trading.TimeRange;
import dev.perpwire.internal.value.OrderBookValue;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;

/** Market data on edgeX. */
final class EdgexMarketAdapter implements MarketAdapter {
  private static final int SHALLOW_DEPTH = 15;

  private final Session session;
  private final Listing<?> listing;

  private final int contractsPerFundingCall;
  private final boolean hasMarketStatus;

  EdgexMarketAdapter(
      Session session, Listing<?> listing, int contractsPerFundingCall, boolean hasMarketStatus) {
    this.hasMarketStatus = hasMarketStatus;
    this.session = session;
    this.listing = listing;
    this.contractsPerFundingCall = contractsPerFundingCall;
  }

  @Override
  public CompletableFuture<Ticker> ticker(CallContext context, Instrument instrument) {
    return tickerOf(context, instrument).thenApply(found -> first(found, "the ticker"));
  }

  @Override
  public CompletableFuture<List<Ticker>> tickers(
      CallContext context, List<Instrument> instruments) {
    return Batches.read(session.runner(), context, instruments, this::tickerOf);
  }

  @Override
  public CompletableFuture<BigDecimal> indexPrice(CallContext context, Instrument instrument) {
    return ticker(context, instrument)
        .thenApply(ticker -> required(ticker.indexPrice().orElse(null), "the index price"));
  }

  @Override
  public CompletableFuture<OrderBook> orderBook(
      CallContext context, Instrument instrument, int depth) {
    GetDepthRequest request =
        GetDepthRequest.builder().contractId(instrument.id()).level(levelFor(depth)).build();
    return session
        .send(context, request)
        .thenApply(books -> first(books, "the order book"))
        .thenApply(book ->
            new OrderBookValue(
                instrument.symbol(),
                EdgexQuotes.levels(book.bids(), depth),
                EdgexQuotes.levels(book.asks(), depth),
                Optional.empty()));
  }

  @Override
  public PageSource<Candle> candles(
      Instrument instrument, CandleInterval interval, TimeRange range) {
    ListKlinesRequest request =
        ListKlinesRequest.builder()
            .contractId(instrument.id())
            .klineType(Reported.named(KlineType.values(), interval))
            .priceType(PriceType.LAST_PRICE)
            .openedFrom(range.fromMillis())
            .openedBefore(range.toMillis())
            .build();
    return Pages.map(session.pages(request, EdgexKline.class), EdgexQuotes::candle);
  }

  @Override
  public CompletableFuture<FundingRate> fundingRate(CallContext context, Instrument instrument) {
    return session
        .send(context, ListFundingRatesRequest.builder().contractId(instrument.id()).build())
        .thenApply(
            all -> EdgexQuotes.fundingRate(first(all, "the funding rate"), instrument.symbol()));
  }

  @Override
  public CompletableFuture<List<FundingRate>> fundingRates(
      CallContext context, List<Instrument> instruments) {
    return Batches.read(
        session.runner(),
        context,
        Batches.split(instruments, contractsPerFundingCall),
        this::fundingOf);
  }

  @Override
  public PageSource<FundingSettlement> fundingHistory(Instrument instrument, TimeRange range) {
    ListFundingHistoryRequest request =
        ListFundingHistoryRequest.builder()
            .contractId(instrument.id())
            .settlementsOnly(true)
            .from(range.fromMillis())
            .before(range.toMillis())
            .build();
    // Unfiltered, every minute repeats the last rate, and a sum would count it 240 times.
    return Pages.map(
        Pages.filter(
            session.pages(request, EdgexFundingRate.class),
            row -> !Boolean.FALSE.equals(row.isSettlement())),
        row -> EdgexQuotes.settlement(row, instrument.symbol()));
  }

  @Override
  public CompletableFuture<Optional<PriceRange>> priceRange(
      CallContext context, Instrument instrument) {
    if (!hasMarketStatus) {
      return MarketAdapter.super.priceRange(context, instrument);
    }
    return session
        .send(context, GetMarketStatusRequest.builder().contractId(instrument.id()).build())
        .thenApply(status ->
            nonZero(status.limitLowPrice())
                .flatMap(low ->
                    nonZero(status.limitHighPrice()).map(high -> new PriceRange(low, high))));
  }

  @Override
  public StreamAdapter streams() {
    return new EdgexStreamAdapter(session, listing);
  }

  static DepthLevel levelFor(int depth) {
    return depth <= SHALLOW_DEPTH ? DepthLevel.TOP_15 : DepthLevel.TOP_200;
  }

  private CompletableFuture<List<Ticker>> tickerOf(CallContext context, Instrument instrument) {
    return session
        .send(context, GetTickerRequest.builder().contractId(instrument.id()).build())
        .thenApply(all ->
            all.stream().limit(1).map(it -> EdgexQuotes.ticker(it, instrument.symbol())).toList());
  }

  private CompletableFuture<List<FundingRate>> fundingOf(
      CallContext context, List<Instrument> instruments) {
    String ids = instruments.stream().map(Instrument::id).collect(Collectors.joining(","));
    return session
        .send(context, ListFundingRatesRequest.builder().contractId(ids).build())
        .thenApply(all ->
            Reported.each(
                instruments, all, EdgexFundingRate::contractId, EdgexQuotes::fundingRate));
  }

  /** edgeX wraps a single answer in a list. */
  private static <T> T first(List<T> items, String what) {
    return required(items.isEmpty() ? null : items.get(0), what);
  }
}
