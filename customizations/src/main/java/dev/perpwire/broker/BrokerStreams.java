package dev.perpwire.broker;

import dev.perpwire.Feed;
import dev.perpwire.FeedListener;
import dev.perpwire.broker.model.BalanceEvent;
import dev.perpwire.broker.model.BookTickerPushV2;
import dev.perpwire.broker.model.DepthChangePush;
import dev.perpwire.broker.model.DepthPush;
import dev.perpwire.broker.model.DepthPushV2;
import dev.perpwire.broker.model.FillEvent;
import dev.perpwire.broker.model.IndexPush;
import dev.perpwire.broker.model.KlineInterval;
import dev.perpwire.broker.model.KlinePush;
import dev.perpwire.broker.model.KlinePushV2;
import dev.perpwire.broker.model.OrderEvent;
import dev.perpwire.broker.model.PositionEvent;
import dev.perpwire.broker.model.TickerPush;
import dev.perpwire.broker.model.TickerPushV2;
import dev.perpwire.broker.model.TradePush;
import dev.perpwire.broker.model.TradePushV2;
import dev.perpwire.internal.broker.BrokerChannels;
import dev.perpwire.internal.broker.BrokerSockets;
import dev.perpwire.internal.session.Session;
import dev.perpwire.internal.stream.source.Channel;
import dev.perpwire.internal.stream.source.ChannelFeeds.Traffic;

/**
 * Every WebSocket channel of BHEX and ACE, as the venue sends it. Thread-safe.
 *
 * <p>A feed reconnects and subscribes afresh by itself, and reports each interruption as a gap.
 * Unlike {@link dev.perpwire.Streams}, these feeds check no books and drop no repeats.
 *
 * <p>Version 1 of the market stream starts with the current state, and sends books and candles in
 * rounds of 300 ms. Version 2 sends changes as they happen, and nothing before the first. The
 * account's events need credentials, and the client looks after their listen key. They can come out
 * of order, and the venue can lose some without a sign.
 */
public final class BrokerStreams {
  private final BrokerSockets sockets;

  BrokerStreams(Session session) {
    sockets = BrokerSockets.of(session);
  }

  /** Whole books. */
  public Feed<DepthPush> depth(String symbol, FeedListener<? super DepthPush> listener) {
    return v1(BrokerChannels.depth(symbol), Traffic.BULKY, listener);
  }

  /** A book, then changes to it. A lost change cannot be detected. */
  public Feed<DepthChangePush> diffDepth(
      String symbol, FeedListener<? super DepthChangePush> listener) {
    return v1(
        BrokerChannels.v1("diffDepth", symbol, DepthChangePush.class), Traffic.CHANGES, listener);
  }

  /** Whole books, with prices merged to {@code scale} decimal places. */
  public Feed<DepthPush> mergedDepth(
      String symbol, int scale, FeedListener<? super DepthPush> listener) {
    return v1(BrokerChannels.mergedDepth(symbol, scale), Traffic.BULKY, listener);
  }

  /** The last 60 trades, then new ones. */
  public Feed<TradePush> trades(String symbol, FeedListener<? super TradePush> listener) {
    return v1(BrokerChannels.trades(symbol), Traffic.PLAIN, listener);
  }

  /** The last 10 candles, then the current one as it changes. */
  public Feed<KlinePush> klines(
      String symbol, KlineInterval interval, FeedListener<? super KlinePush> listener) {
    return v1(BrokerChannels.klines(symbol, interval), Traffic.PLAIN, listener);
  }

  /** The last 24 hours. */
  public Feed<TickerPush> ticker(String symbol, FeedListener<? super TickerPush> listener) {
    return v1(BrokerChannels.ticker(symbol), Traffic.PLAIN, listener);
  }

  /** An index, by its own name, such as {@code BTCUSDT}. */
  public Feed<IndexPush> index(String name, FeedListener<? super IndexPush> listener) {
    return v1(BrokerChannels.v1("index", name, IndexPush.class), Traffic.PLAIN, listener);
  }

  /** Whole books, on version 2. */
  public Feed<DepthPushV2> depthV2(String symbol, FeedListener<? super DepthPushV2> listener) {
    return v2(BrokerChannels.v2("depth", symbol, DepthPushV2.class), listener);
  }

  /** New trades, on version 2. */
  public Feed<TradePushV2> tradesV2(String symbol, FeedListener<? super TradePushV2> listener) {
    return v2(BrokerChannels.v2("trade", symbol, TradePushV2.class), listener);
  }

  /** The current candle, on version 2. */
  public Feed<KlinePushV2> klinesV2(
      String symbol, KlineInterval interval, FeedListener<? super KlinePushV2> listener) {
    return v2(BrokerChannels.klinesV2(symbol, interval), listener);
  }

  /** The last 24 hours, on version 2. */
  public Feed<TickerPushV2> tickerV2(String symbol, FeedListener<? super TickerPushV2> listener) {
    return v2(BrokerChannels.v2("realtimes", symbol, TickerPushV2.class), listener);
  }

  /** The best bid and ask, on version 2. */
  public Feed<BookTickerPushV2> bookTickerV2(
      String symbol, FeedListener<? super BookTickerPushV2> listener) {
    return v2(BrokerChannels.v2("bookTicker", symbol, BookTickerPushV2.class), listener);
  }

  /** Changes to the account's orders. Stop orders seem to have none. */
  public Feed<OrderEvent> orderEvents(FeedListener<? super OrderEvent> listener) {
    return events(OrderEvent.class, listener);
  }

  /** The account's fills, on spot pairs too. */
  public Feed<FillEvent> fillEvents(FeedListener<? super FillEvent> listener) {
    return events(FillEvent.class, listener);
  }

  /** Changes to the account's positions. */
  public Feed<PositionEvent> positionEvents(FeedListener<? super PositionEvent> listener) {
    return events(PositionEvent.class, listener);
  }

  /** Changes to the account's balances. */
  public Feed<BalanceEvent> balanceEvents(FeedListener<? super BalanceEvent> listener) {
    return events(BalanceEvent.class, listener);
  }

  private <M> Feed<M> v1(Channel<M> channel, Traffic traffic, FeedListener<? super M> listener) {
    return sockets.feeds().open(sockets.v1(), channel, traffic, listener);
  }

  private <M> Feed<M> v2(Channel<M> channel, FeedListener<? super M> listener) {
    return sockets.feeds().open(sockets.v2(), channel, Traffic.PLAIN, listener);
  }

  private <E> Feed<E> events(Class<E> type, FeedListener<? super E> listener) {
    return sockets
        .feeds()
        .open(
            sockets.user(),
            type.getSimpleName(),
            events -> events.stream().filter(type::isInstance).map(type::cast).toList(),
            listener);
  }
}
