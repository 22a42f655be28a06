package dev.perpwire.internal.edgex;

import static dev.perpwire.internal.trading.Reported.instant;
import static dev.perpwire.internal.trading.Reported.nonZero;
import static dev.perpwire.internal.trading.Reported.optional;
import static dev.perpwire.internal.trading.Reported.required;

import dev.perpwire.Candle;
import dev.perpwire.CandleInterval;
import dev.perpwire.FundingRate;
import dev.perpwire.Instrument;
import dev.perpwire.OrderBook;
import dev.perpwire.Ticker;
import dev.perpwire.edgex.model.DepthLevel;
import dev.perpwire.edgex.model.EdgexBookLevel;
import dev.perpwire.edgex.model.EdgexKline;
import dev.perpwire.edgex.model.EdgexTicker;
import dev.perpwire.edgex.model.GetDepthRequest;
import dev.perpwire.edgex.model.GetTickerRequest;
import dev.perpwire.edgex.model.KlineType;
import dev.perpwire.edgex.model.ListFundingRatesRequest;
import dev.perpwire.edgex.model.ListKlinesRequest;
import dev.perpwire.edgex.model.PriceType;
import dev.perpwire.internal.call.CallContext;
import dev.perpwire.internal.paging.PageSource;
import dev.perpwire.internal.paging.Pages;
import dev.perpwire.internal.session.Session;
import dev.perpwire.internal.stream.StreamAdapter;
import dev.perpwire.internal.trading.MarketAdapter;
import dev.perpwire.internal.trading.Reported;
import dev.perpwire.internal.value.CandleValue;
import dev.perpwire.internal.value.FundingRateValue;
import dev.perpwire.internal.value.LevelValue;
import dev.perpwire.internal.value.OrderBookValue;
import dev.perpwire.internal.value.TickerValue;
import dev.perpwire.wire.ApiRequest;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** Market data on edgeX. */
final class EdgexMarketAdapter implements MarketAdapter {
  private static final int SHALLOW_DEPTH = 15;

  private final Session session;

  EdgexMarketAdapter(Session session) {
    this.session = session;
  }

  @Override
  public CompletableFuture<Ticker> ticker(CallContext context, Instrument instrument) {
    return only(
            context, GetTickerRequest.builder().contractId(instrument.id()).build(), "the ticker")
        .thenApply(ticker -> ticker(instrument, ticker));
  }

  @Override
  public CompletableFuture<OrderBook> orderBook(
      CallContext context, Instrument instrument, int depth) {
    GetDepthRequest request =
        GetDepthRequest.builder().contractId(instrument.id()).level(levelFor(depth)).build();
    return only(context, request, "the order book")
        .thenApply(
            book ->
                new OrderBookValue(
                    instrument.symbol(),
                    levels(book.bids(), depth),
                    levels(book.asks(), depth),
                    Optional.empty()));
  }

  @Override
  public PageSource<Candle> candles(
      Instrument instrument, CandleInterval interval, long fromMillis, long toMillis) {
    ListKlinesRequest request =
        ListKlinesRequest.builder()
            .contractId(instrument.id())
            .klineType(Reported.named(KlineType.values(), interval))
            .priceType(PriceType.LAST_PRICE)
            .openedFrom(fromMillis)
            .openedBefore(toMillis)
            .build();
    return Pages.map(session.pages(request, EdgexKline.class), EdgexMarketAdapter::candle);
  }

  @Override
  public CompletableFuture<FundingRate> fundingRate(CallContext context, Instrument instrument) {
    ListFundingRatesRequest request =
        ListFundingRatesRequest.builder().contractId(instrument.id()).build();
    return only(context, request, "the funding rate")
        .thenApply(
            funding ->
                new FundingRateValue(
                    instrument.symbol(),
                    optional(funding.fundingRate()),
                    optional(
                        funding.forecastFundingRate()), // "predicted" is only the interest part.
                    instant(funding.fundingTime())
                        .flatMap(
                            last ->
                                optional(funding.fundingRateIntervalMin())
                                    .map(minutes -> last.plus(Duration.ofMinutes(minutes))))));
  }

  @Override
  public StreamAdapter streams() {
    return new EdgexStreamAdapter(session);
  }

  /** edgeX wraps a single answer in a list. */
  private <T> CompletableFuture<T> only(
      CallContext context, ApiRequest<List<T>> request, String what) {
    return session
        .send(context, request)
        .thenApply(items -> required(items.isEmpty() ? null : items.get(0), what));
  }

  static Ticker ticker(Instrument instrument, EdgexTicker ticker) {
    return new TickerValue(
        instrument.symbol(),
        nonZero(ticker.lastPrice()),
        Optional.empty(),
        Optional.empty(),
        nonZero(ticker.open()),
        nonZero(ticker.high()),
        nonZero(ticker.low()),
        optional(ticker.size()),
        optional(ticker.openInterest()),
        Optional.empty()); // Its endTime is the end of a bucket, not of the prices.
  }

  static DepthLevel levelFor(int depth) {
    return depth <= SHALLOW_DEPTH ? DepthLevel.TOP_15 : DepthLevel.TOP_200;
  }

  static Candle candle(EdgexKline bar) {
    return new CandleValue(
        Instant.ofEpochMilli(required(bar.klineTime(), "a candle's time")),
        required(bar.open(), "a candle's open"),
        required(bar.high(), "a candle's high"),
        required(bar.low(), "a candle's low"),
        required(bar.close(), "a candle's close"),
        optional(bar.size()));
  }

  private static List<OrderBook.Level> levels(List<EdgexBookLevel> levels, int depth) {
    return levels.stream()
        .limit(depth)
        .<OrderBook.Level>map(level -> new LevelValue(level.price(), level.size()))
        .toList();
  }
}
