package dev.perpwire;

import static java.util.Objects.requireNonNull;

import dev.perpwire.internal.trading.Adapter;
import dev.perpwire.internal.trading.MarketAdapter;
import dev.perpwire.internal.trading.Reported;
import dev.perpwire.internal.trading.Task;
import dev.perpwire.internal.trading.TimeRange;
import java.math.BigDecimal;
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
   * @throws UnknownSymbolException naming the nearest known symbol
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

  /**
   * The tickers of all listed contracts that have one. BHEX and ACE answer in one request, without
   * best bids and asks, unless a row of it names no one contract. edgeX has no such call and takes
   * a request for each contract, and DOEX two.
   */
  public List<Ticker> tickers() {
    return tickersCall().blocking();
  }

  /** {@link #tickers} without blocking. */
  public CompletableFuture<List<Ticker>> tickersAsync() {
    return tickersCall().async();
  }

  /** The price that positions are valued and liquidated at. Needs {@link Feature#MARK_PRICE}. */
  public BigDecimal markPrice(String symbol) {
    return markPriceCall(symbol).blocking();
  }

  /** {@link #markPrice} without blocking. */
  public CompletableFuture<BigDecimal> markPriceAsync(String symbol) {
    return markPriceCall(symbol).async();
  }

  /** The price on the outside markets that the contract tracks. */
  public BigDecimal indexPrice(String symbol) {
    return adapter.call(symbol, market::indexPrice).blocking();
  }

  /** {@link #indexPrice} without blocking. */
  public CompletableFuture<BigDecimal> indexPriceAsync(String symbol) {
    return adapter.call(symbol, market::indexPrice).async();
  }

  /** At most {@code depth} levels of each side, and never more than 100 (on edgeX, 200). */
  public OrderBook orderBook(String symbol, int depth) {
    return orderBookCall(symbol, depth).blocking();
  }

  /** {@link #orderBook} without blocking. */
  public CompletableFuture<OrderBook> orderBookAsync(String symbol, int depth) {
    return orderBookCall(symbol, depth).async();
  }

  /**
   * The candles that open at {@code from} or later and before {@code to}, oldest first. A time
   * without trades, or before the contract was listed, may have none.
   *
   * @throws IncompleteListException if the venue has dropped part of the range. BHEX, ACE and DOEX
   *     keep 3,500 candles of each interval
   */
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

  /**
   * The funding rates of all listed contracts that have one. Needs {@link Feature#FUNDING_RATE}.
   */
  public List<FundingRate> fundingRates() {
    return fundingRatesCall().blocking();
  }

  /** {@link #fundingRates} without blocking. */
  public CompletableFuture<List<FundingRate>> fundingRatesAsync() {
    return fundingRatesCall().async();
  }

  /**
   * The rates that were settled at {@code from} or later and before {@code to}, oldest first. Needs
   * {@link Feature#FUNDING_RATE}.
   */
  public List<FundingSettlement> fundingHistory(String symbol, Instant from, Instant to) {
    return fundingHistoryCall(symbol, from, to).blocking();
  }

  /** {@link #fundingHistory} without blocking. */
  public CompletableFuture<List<FundingSettlement>> fundingHistoryAsync(
      String symbol, Instant from, Instant to) {
    return fundingHistoryCall(symbol, from, to).async();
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
    TimeRange range = new TimeRange(from, to);
    return adapter.call(
        symbol,
        (context, instrument) ->
            range.collect(context, market.candles(instrument, interval, range), Candle::openTime));
  }

  private Task<List<Trade>> tradesCall(String symbol) {
    return adapter
        .call(symbol, market::trades)
        .checkingFirst(() -> venue.require(Feature.RECENT_TRADES));
  }

  private Task<FundingRate> fundingRateCall(String symbol) {
    return adapter
        .call(symbol, market::fundingRate)
        .checkingFirst(() -> venue.require(Feature.FUNDING_RATE));
  }

  private Task<List<Ticker>> tickersCall() {
    return adapter.call(adapter.listing()::instruments).then(market::tickers);
  }

  private Task<BigDecimal> markPriceCall(String symbol) {
    return adapter
        .call(
            symbol,
            (context, instrument) ->
                market
                    .ticker(context, instrument)
                    .thenApply(ticker ->
                        Reported.required(ticker.markPrice().orElse(null), "the mark price")))
        .checkingFirst(() -> venue.require(Feature.MARK_PRICE));
  }

  private Task<List<FundingRate>> fundingRatesCall() {
    return adapter
        .call(adapter.listing()::instruments)
        .then(market::fundingRates)
        .checkingFirst(() -> venue.require(Feature.FUNDING_RATE));
  }

  private Task<List<FundingSettlement>> fundingHistoryCall(
      String symbol, Instant from, Instant to) {
    TimeRange range = new TimeRange(from, to);
    return adapter
        .call(
            symbol,
            (context, instrument) ->
                range.collect(
                    context, market.fundingHistory(instrument, range), FundingSettlement::time))
        .checkingFirst(() -> venue.require(Feature.FUNDING_RATE));
  }
}
