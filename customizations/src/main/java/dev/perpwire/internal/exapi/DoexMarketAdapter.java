package dev.perpwire.internal.exapi;

import dev.perpwire.Instrument;
import dev.perpwire.OrderBook;
import dev.perpwire.Ticker;
import dev.perpwire.Trade;
import dev.perpwire.broker.model.Kline;
import dev.perpwire.broker.model.KlineInterval;
import dev.perpwire.exapi.model.DoexListKlinesRequest;
import dev.perpwire.internal.broker.BrokerMarketAdapter;
import dev.perpwire.internal.broker.BrokerSession;
import dev.perpwire.internal.broker.CandleWalk;
import dev.perpwire.internal.call.CallContext;
import dev.perpwire.internal.session.Session;
import dev.perpwire.internal.stream.source.StreamAdapter;
import dev.perpwire.internal.trading.Batches;
import dev.perpwire.internal.value.TickerValue;
import dev.perpwire.wire.ApiRequest;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** Market data on DOEX, which has no ticker call and a kline call of its own. */
final class DoexMarketAdapter extends BrokerMarketAdapter {
  /** The smallest depth that DOEX documents. */
  private static final int FEW_LEVELS = 5;

  private final Session session;

  DoexMarketAdapter(BrokerSession broker) {
    super(broker);
    session = broker.session();
  }

  @Override
  public CompletableFuture<Ticker> ticker(CallContext context, Instrument instrument) {
    return trades(context, instrument)
        .thenCompose(trades ->
            orderBook(context, instrument, FEW_LEVELS).thenApply(book -> ticker(trades, book)));
  }

  @Override
  public CompletableFuture<List<Ticker>> tickers(
      CallContext context, List<Instrument> instruments) {
    return Batches.read(
        session.runner(), context, instruments, (own, one) -> ticker(own, one).thenApply(List::of));
  }

  @Override
  public StreamAdapter streams() {
    return new DoexStreamAdapter(session, this);
  }

  @Override
  protected ApiRequest<List<Kline>> klines(
      String symbol, KlineInterval interval, long startTime, long endTime) {
    return DoexListKlinesRequest.builder()
        .symbol(symbol)
        .interval(interval)
        .startTime(startTime)
        .endTime(endTime)
        .limit(CandleWalk.PAGE)
        .build();
  }

  private static Ticker ticker(List<Trade> oldestFirst, OrderBook book) {
    return TickerValue.builder()
        .symbol(book.symbol())
        .lastPrice(oldestFirst.stream().reduce((earlier, later) -> later).map(Trade::price))
        .bestBid(book.bids().stream().findFirst().map(OrderBook.Level::price))
        .bestAsk(book.asks().stream().findFirst().map(OrderBook.Level::price))
        .time(book.time())
        .build();
  }
}
