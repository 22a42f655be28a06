package dev.perpwire;

import static java.util.Objects.requireNonNull;

import dev.perpwire.internal.account.AccountFeed;
import dev.perpwire.internal.stream.source.MarketFeeds;
import dev.perpwire.internal.trading.Adapter;
import dev.perpwire.internal.trading.TimeRange;
import java.time.Instant;

/**
 * Data that keeps coming. Each method returns at once with a {@link Feed} that is still connecting.
 * An unknown symbol, or a subscription that the venue refuses, closes that feed with the failure as
 * its {@link Feed#cause()}.
 *
 * <p>Feeds share a socket, and feeds of the same data share a subscription. A venue without {@link
 * Feature#PUSHED_MARKET_DATA} is polled.
 */
public final class Streams {
  private final Venue venue;
  private final Adapter adapter;
  private final MarketFeeds feeds;

  Streams(Venue venue, Adapter adapter) {
    this.venue = venue;
    this.adapter = adapter;
    feeds =
        new MarketFeeds(
            adapter.session(), adapter.listing()::instrument, adapter.market().streams());
  }

  /**
   * Whole books of at most {@code depth} levels a side, and never more than 200 (on DOEX, 100).
   * Each is sorted, not crossed and immutable. A slow listener skips to the newest.
   */
  public Feed<OrderBook> orderBook(
      String symbol, int depth, FeedListener<? super OrderBook> listener) {
    if (depth < 1) {
      throw new IllegalArgumentException("depth must be positive, but is " + depth);
    }
    return feeds.orderBook(symbol, depth, listener);
  }

  /** Books without a listener, for {@link Feed#latest()} or a subscriber. */
  public Feed<OrderBook> orderBook(String symbol, int depth) {
    return orderBook(symbol, depth, book -> {});
  }

  /**
   * Everybody's trades, each once. A new subscription starts with the recent trades that the venue
   * replays, 60 at most. Trades that may be missing are reported to {@link FeedListener#onGap}.
   */
  public Feed<Trade> trades(String symbol, FeedListener<? super Trade> listener) {
    return feeds.trades(symbol, listener);
  }

  /** Trades without a listener, for {@link Feed#latest()} or a subscriber. */
  public Feed<Trade> trades(String symbol) {
    return trades(symbol, trade -> {});
  }

  /**
   * The latest prices. Pushed tickers have no best bid and ask: use a book of depth 1 for those. A
   * slow listener skips to the newest.
   */
  public Feed<Ticker> ticker(String symbol, FeedListener<? super Ticker> listener) {
    return feeds.ticker(symbol, listener);
  }

  /** Tickers without a listener, for {@link Feed#latest()} or a subscriber. */
  public Feed<Ticker> ticker(String symbol) {
    return ticker(symbol, ticker -> {});
  }

  /**
   * The current candle, each time it changes. A candle is final once one with a later {@link
   * Candle#openTime()} follows it. A slow listener skips to the newest form of each candle.
   */
  public Feed<Candle> candles(
      String symbol, CandleInterval interval, FeedListener<? super Candle> listener) {
    return feeds.candles(symbol, requireNonNull(interval, "interval"), listener);
  }

  /** Candles without a listener, for {@link Feed#latest()} or a subscriber. */
  public Feed<Candle> candles(String symbol, CandleInterval interval) {
    return candles(symbol, interval, candle -> {});
  }

  /**
   * The account's open orders, positions and balances, and each fill from now on. Credentials that
   * are missing or refused close it with an {@link AuthenticationException}.
   */
  public LiveAccount account(AccountListener listener) {
    return AccountFeed.fromNow(venue.name(), adapter, listener);
  }

  /**
   * The same, with each fill that a token of an earlier run does not cover.
   *
   * @throws IllegalArgumentException if the token is damaged, or another venue's or account's. On
   *     BHEX, ACE and DOEX an account is known only by its API key
   */
  public LiveAccount account(AccountListener listener, String resumeToken) {
    requireNonNull(resumeToken, "resumeToken");
    return AccountFeed.fromToken(venue.name(), adapter, listener, resumeToken);
  }

  /** The same, with each fill from a time on the venue's clock, as far back as the venue lists. */
  public LiveAccount account(AccountListener listener, Instant fillsSince) {
    long millis = TimeRange.millis(requireNonNull(fillsSince, "fillsSince"));
    return AccountFeed.fromTime(venue.name(), adapter, listener, Math.max(0, millis));
  }
}
