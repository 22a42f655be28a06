package dev.perpwire.internal.broker;

import static dev.perpwire.internal.trading.Reported.instant;
import static dev.perpwire.internal.trading.Reported.nonZero;
import static dev.perpwire.internal.trading.Reported.optional;
import static dev.perpwire.internal.trading.Reported.required;

import dev.perpwire.Candle;
import dev.perpwire.CandleInterval;
import dev.perpwire.FundingRate;
import dev.perpwire.Instrument;
import dev.perpwire.OrderBook;
import dev.perpwire.Side;
import dev.perpwire.Ticker;
import dev.perpwire.Trade;
import dev.perpwire.broker.model.DailyTicker;
import dev.perpwire.broker.model.DepthLevel;
import dev.perpwire.broker.model.GetDepthRequest;
import dev.perpwire.broker.model.Kline;
import dev.perpwire.broker.model.KlineInterval;
import dev.perpwire.broker.model.ListKlinesRequest;
import dev.perpwire.broker.model.ListTickersRequest;
import dev.perpwire.broker.model.ListTradesRequest;
import dev.perpwire.broker.model.PublicTrade;
import dev.perpwire.internal.call.CallContext;
import dev.perpwire.internal.paging.PageSource;
import dev.perpwire.internal.paging.Pages;
import dev.perpwire.internal.session.Session;
import dev.perpwire.internal.stream.StreamAdapter;
import dev.perpwire.internal.trading.MarketAdapter;
import dev.perpwire.internal.trading.Reported;
import dev.perpwire.internal.value.CandleValue;
import dev.perpwire.internal.value.LevelValue;
import dev.perpwire.internal.value.OrderBookValue;
import dev.perpwire.internal.value.TickerValue;
import dev.perpwire.internal.value.TradeValue;
import dev.perpwire.wire.ApiRequest;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** Market data on the broker family. */
public class BrokerMarketAdapter implements MarketAdapter {
  private static final int MAX_DEPTH = 100;

  private final Session session;

  public BrokerMarketAdapter(Session session) {
    this.session = session;
  }

  @Override
  public CompletableFuture<Ticker> ticker(CallContext context, Instrument instrument) {
    String symbol = instrument.symbol();
    return session
        .send(context, ListTickersRequest.builder().symbol(symbol).build())
        .thenApply(all -> Reported.only(symbol, all, DailyTicker::symbol, "the ticker"))
        .thenApply(
            ticker ->
                new TickerValue(
                    symbol,
                    nonZero(ticker.lastPrice()),
                    nonZero(ticker.bestBidPrice()),
                    nonZero(ticker.bestAskPrice()),
                    nonZero(ticker.openPrice()),
                    nonZero(ticker.highPrice()),
                    nonZero(ticker.lowPrice()),
                    optional(ticker.volume()),
                    optional(ticker.openInterest()),
                    instant(ticker.time())));
  }

  @Override
  public final CompletableFuture<OrderBook> orderBook(
      CallContext context, Instrument instrument, int depth) {
    String symbol = instrument.symbol();
    return session
        .send(
            context,
            GetDepthRequest.builder().symbol(symbol).limit(Math.min(depth, MAX_DEPTH)).build())
        .thenApply(
            book ->
                new OrderBookValue(
                    symbol,
                    levels(book.bids(), depth),
                    levels(book.asks(), depth),
                    instant(book.time())));
  }

  @Override
  public final PageSource<Candle> candles(
      Instrument instrument, CandleInterval interval, long fromMillis, long toMillis) {
    KlineInterval length = Reported.named(KlineInterval.values(), interval);
    return Pages.map(
        session.pages(klines(instrument.symbol(), length, fromMillis, toMillis - 1), Kline.class),
        bar ->
            new CandleValue(
                Instant.ofEpochMilli(bar.openTime()),
                bar.open(),
                bar.high(),
                bar.low(),
                bar.close(),
                Optional.of(bar.volume())));
  }

  @Override
  public final CompletableFuture<List<Trade>> trades(CallContext context, Instrument instrument) {
    return session
        .send(context, ListTradesRequest.builder().symbol(instrument.symbol()).build())
        .thenApply(
            trades ->
                trades.stream()
                    .map(BrokerMarketAdapter::trade)
                    .sorted(Comparator.comparing(Trade::time))
                    .toList());
  }

  @Override
  public final CompletableFuture<FundingRate> fundingRate(
      CallContext context, Instrument instrument) {
    return new BrokerFunding(session, context, instrument.symbol()).read();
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
        .build();
  }

  private static Trade trade(PublicTrade trade) {
    return new TradeValue(
        Instant.ofEpochMilli(required(trade.time(), "a trade's time")),
        required(trade.price(), "a trade's price"),
        required(trade.qty(), "a trade's quantity"),
        optional(trade.takerBought()).map(bought -> bought ? Side.BUY : Side.SELL));
  }

  private static List<OrderBook.Level> levels(List<DepthLevel> levels, int depth) {
    return levels.stream()
        .limit(depth)
        .<OrderBook.Level>map(level -> new LevelValue(level.price(), level.quantity()))
        .toList();
  }
}
