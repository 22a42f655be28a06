package dev.perpwire.internal.broker;

import static dev.perpwire.internal.trading.Reported.instant;
import static dev.perpwire.internal.trading.Reported.nonZero;
import static dev.perpwire.internal.trading.Reported.optional;
import static dev.perpwire.internal.trading.Reported.required;
import static java.util.concurrent.CompletableFuture.completedFuture;
import static java.util.stream.Collectors.groupingBy;

import dev.perpwire.Candle;
import dev.perpwire.CandleInterval;
import dev.perpwire.FundingRate;
import dev.perpwire.FundingSettlement;
import dev.perpwire.Instrument;
import dev.perpwire.InvalidRequestException;
import dev.perpwire.OrderBook;
import dev.perpwire.PerpwireException;
import dev.perpwire.RejectedException;
import dev.perpwire.Ticker;
import dev.perpwire.Trade;
import dev.perpwire.broker.model.DailyTicker;
import dev.perpwire.broker.model.GetDepthRequest;
import dev.perpwire.broker.model.GetIndexRequest;
import dev.perpwire.broker.model.Kline;
import dev.perpwire.broker.model.KlineInterval;
import dev.perpwire.broker.model.ListFundingHistoryRequest;
import dev.perpwire.broker.model.ListKlinesRequest;
import dev.perpwire.broker.model.ListTickersRequest;
import dev.perpwire.broker.model.ListTradesRequest;
import dev.perpwire.broker.model.SettledFunding;
import dev.perpwire.internal.call.CallContext;
import dev.perpwire.internal.call.Futures;
import dev.perpwire.internal.paging.PageSource;
import dev.perpwire.internal.paging.Pages;
import dev.perpwire.internal.session.Session;
import dev.perpwire.internal.stream.source.StreamAdapter;
import dev.perpwire.internal.trading.Batches;
import dev.perpwire.internal.trading.MarketAdapter;
import dev.perpwire.internal.trading.Reported;
import dev.perpwire.internal.trading.TimeRange;
import dev.perpwire.internal.value.OrderBookValue;
import dev.perpwire.wire.ApiRequest;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** Market data on the broker family. */
public class BrokerMarketAdapter implements MarketAdapter {
  private static final int MAX_DEPTH = 100;

  private final Session session;
  private final DisplayNames names;

  public BrokerMarketAdapter(BrokerSession broker) {
    session = broker.session();
    names = broker.names();
  }

  @Override
  public CompletableFuture<Ticker> ticker(CallContext context, Instrument instrument) {
    String symbol = instrument.symbol();
    return session
        .send(context, ListTickersRequest.builder().symbol(symbol).build())
        .thenApply(all -> Reported.only(symbol, all, DailyTicker::symbol, "the ticker"))
        .thenApply(ticker -> BrokerQuotes.ticker(ticker, symbol));
  }

  @Override
  public CompletableFuture<List<Ticker>> tickers(
      CallContext context, List<Instrument> instruments) {
    return session
        .send(context, ListTickersRequest.builder().build())
        .thenCompose(rows -> tickersFrom(context, instruments, rows));
  }

  /**
   * The list of all goes by display names. A row that is left over may be about a contract that has
   * none, under a name that is new or shared, so such contracts are then asked for by symbol.
   */
  private CompletableFuture<List<Ticker>> tickersFrom(
      CallContext context, List<Instrument> instruments, List<DailyTicker> rows) {
    Map<Optional<String>, List<DailyTicker>> bySymbol =
        rows.stream().collect(groupingBy(row -> optional(names.symbolOf(row.symbol()))));
    List<Ticker> found = new ArrayList<>();
    List<Instrument> missing = new ArrayList<>();
    for (Instrument contract : instruments) {
      List<DailyTicker> own = bySymbol.getOrDefault(Optional.of(contract.symbol()), List.of());
      if (own.size() == 1) {
        found.add(BrokerQuotes.ticker(own.get(0), contract.symbol()));
      } else {
        missing.add(contract);
      }
    }
    if (found.size() == rows.size()) {
      return completedFuture(List.copyOf(found));
    }
    return Batches.read(session.runner(), context, missing, this::tickerIfAny)
        .thenApply(asked -> {
          found.addAll(asked);
          return Reported.each(instruments, found, Ticker::symbol, (ticker, symbol) -> ticker);
        });
  }

  private CompletableFuture<List<Ticker>> tickerIfAny(CallContext context, Instrument instrument) {
    CompletableFuture<List<Ticker>> asked = ticker(context, instrument).thenApply(List::of);
    return Futures.catching(
        asked,
        PerpwireException.class,
        failure ->
            failure instanceof InvalidRequestException || failure instanceof RejectedException
                ? completedFuture(List.of())
                : asked);
  }

  @Override
  public final CompletableFuture<BigDecimal> indexPrice(
      CallContext context, Instrument instrument) {
    String index =
        required(instrument.indexName().orElse(null), "the index of " + instrument.symbol());
    return session
        .send(context, GetIndexRequest.builder().symbol(index).build())
        .thenApply(prices ->
            required(nonZero(prices.index().get(index)).orElse(null), "the price of " + index));
  }

  @Override
  public final CompletableFuture<OrderBook> orderBook(
      CallContext context, Instrument instrument, int depth) {
    String symbol = instrument.symbol();
    return session
        .send(
            context,
            GetDepthRequest.builder().symbol(symbol).limit(Math.min(depth, MAX_DEPTH)).build())
        .thenApply(book ->
            new OrderBookValue(
                symbol,
                BrokerQuotes.levels(book.bids(), depth),
                BrokerQuotes.levels(book.asks(), depth),
                instant(book.time())));
  }

  @Override
  public final PageSource<Candle> candles(
      Instrument instrument, CandleInterval interval, TimeRange range) {
    CandleWalk.Klines klines =
        (context, length, startTime, endTime) ->
            session.send(
                context,
                klines(
                    instrument.symbol(),
                    Reported.named(KlineInterval.values(), length),
                    startTime,
                    endTime));
    return new CandleWalk(klines, interval, range, session.clock().millis()).start();
  }

  @Override
  public final CompletableFuture<List<Trade>> trades(CallContext context, Instrument instrument) {
    return session
        .send(context, ListTradesRequest.builder().symbol(instrument.symbol()).build())
        .thenApply(trades ->
            trades.stream()
                .map(BrokerQuotes::trade)
                .sorted(Comparator.comparing(Trade::time))
                .toList());
  }

  @Override
  public final CompletableFuture<FundingRate> fundingRate(
      CallContext context, Instrument instrument) {
    return new BrokerFunding(session, names, context, List.of(instrument))
        .read()
        .thenApply(all ->
            Reported.only(instrument.symbol(), all, FundingRate::symbol, "the funding rate"));
  }

  @Override
  public final CompletableFuture<List<FundingRate>> fundingRates(
      CallContext context, List<Instrument> instruments) {
    return new BrokerFunding(session, names, context, instruments)
        .read()
        .thenApply(
            all -> all.stream().filter(it -> it.lastRate().or(it::nextRate).isPresent()).toList());
  }

  @Override
  public final PageSource<FundingSettlement> fundingHistory(
      Instrument instrument, TimeRange range) {
    return Pages.map(
        session.pages(
            ListFundingHistoryRequest.builder().symbol(instrument.symbol()).build(),
            SettledFunding.class),
        BrokerQuotes::settlement);
  }

  @Override
  public StreamAdapter streams() {
    return new BrokerStreamAdapter(session);
  }

  protected ApiRequest<List<Kline>> klines(
      String symbol, KlineInterval interval, long startTime, long endTime) {
    return ListKlinesRequest.builder()
        .symbol(symbol)
        .interval(interval)
        .startTime(startTime)
        .endTime(endTime)
        .limit(CandleWalk.PAGE)
        .build();
  }
}
