package dev.perpwire;

import static java.util.Objects.requireNonNull;

import dev.perpwire.internal.trading.Adapter;
import dev.perpwire.internal.trading.Candles;
import dev.perpwire.internal.trading.MarketAdapter;
import dev.perpwire.internal.trading.Task;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** Public data. See {@link Exchange} for what holds for every call. */
public final class Market {
  private final Venue venue;
  private final Adapter adapter;
  private final MarketAdapter market;

  Market(Venue venue, Adapter adapter) {
    this.venue = venue;
    this.adapter = adapter;
    market = adapter.market();
  }

  /** Every contract, as of the last minute. */
  public List<Instrument> instruments() {
    return adapter.call(adapter.listing()::instruments).blocking();
  }

  /** {@link #instruments} without blocking. */
  public CompletableFuture<List<Instrument>> instrumentsAsync() {
    return adapter.call(adapter.listing()::instruments).async();
  }

  /**
   * One contract, as of the last minute.
   *
   * @throws InvalidOrderException for an unknown symbol, naming the nearest known one
   */
  public Instrument instrument(String symbol) {
    return instrumentCall(symbol).blocking();
  }

  /** {@link #instrument} without blocking. */
  public CompletableFuture<Instrument> instrumentAsync(String symbol) {
    return instrumentCall(symbol).async();
  }

  /** The latest prices. */
  public Ticker ticker(String symbol) {
    return adapter.call(symbol, market::ticker).blocking();
  }

  /** {@link #ticker} without blocking. */
  public CompletableFuture<Ticker> tickerAsync(String symbol) {
    return adapter.call(symbol, market::ticker).async();
  }

  /** At most {@code depth} levels of each side, and never more than 100 (on edgeX, 200). */
  public OrderBook orderBook(String symbol, int depth) {
    return orderBookCall(symbol, depth).blocking();
  }

  /** {@link #orderBook} without blocking. */
  public CompletableFuture<OrderBook> orderBookAsync(String symbol, int depth) {
    return orderBookCall(symbol, depth).async();
  }

  /** The candles that open at {@code from} or later and before {@code to}, oldest first. */
  public List<Candle> candles(String symbol, CandleInterval interval, Instant from, Instant to) {
    return candlesCall(symbol, interval, from, to).blocking();
  }

  /** {@link #candles} without blocking. */
  public CompletableFuture<List<Candle>> candlesAsync(
      String symbol, CandleInterval interval, Instant from, Instant to) {
    return candlesCall(symbol, interval, from, to).async();
  }

  /** The latest trades, about 60, oldest first. Needs {@link Feature#RECENT_TRADES}. */
  public List<Trade> trades(String symbol) {
    return tradesCall(symbol).blocking();
  }

  /** {@link #trades} without blocking. */
  public CompletableFuture<List<Trade>> tradesAsync(String symbol) {
    return tradesCall(symbol).async();
  }

  /** The last and the coming funding rate. Needs {@link Feature#FUNDING_RATE}. */
  public FundingRate fundingRate(String symbol) {
    return fundingRateCall(symbol).blocking();
  }

  /** {@link #fundingRate} without blocking. */
  public CompletableFuture<FundingRate> fundingRateAsync(String symbol) {
    return fundingRateCall(symbol).async();
  }

  private Task<Instrument> instrumentCall(String symbol) {
    requireNonNull(symbol, "symbol");
    return adapter.call(context -> adapter.listing().current(context, symbol));
  }

  private Task<OrderBook> orderBookCall(String symbol, int depth) {
    if (depth < 1) {
      throw new IllegalArgumentException("depth must be positive, but is " + depth);
    }
    return adapter.call(
        symbol, (context, instrument) -> market.orderBook(context, instrument, depth));
  }

  private Task<List<Candle>> candlesCall(
      String symbol, CandleInterval interval, Instant from, Instant to) {
    requireNonNull(interval, "interval");
    if (requireNonNull(from, "from").isAfter(requireNonNull(to, "to"))) {
      throw new IllegalArgumentException("from (" + from + ") is after to (" + to + ")");
    }
    return adapter.call(
        symbol,
        (context, instrument) -> Candles.between(context, market, instrument, interval, from, to));
  }

  private Task<List<Trade>> tradesCall(String symbol) {
    return adapter.call(symbol, market::trades).after(() -> venue.require(Feature.RECENT_TRADES));
  }

  private Task<FundingRate> fundingRateCall(String symbol) {
    return adapter
        .call(symbol, market::fundingRate)
        .after(() -> venue.require(Feature.FUNDING_RATE));
  }
}
