package dev.perpwire.internal.broker;

import static dev.perpwire.internal.trading.Reported.instant;
import static dev.perpwire.internal.trading.Reported.nonZero;
import static dev.perpwire.internal.trading.Reported.optional;

import dev.perpwire.Candle;
import dev.perpwire.CandleInterval;
import dev.perpwire.Instrument;
import dev.perpwire.OrderBook;
import dev.perpwire.Side;
import dev.perpwire.Ticker;
import dev.perpwire.broker.model.DepthLevel;
import dev.perpwire.broker.model.KlineInterval;
import dev.perpwire.broker.model.StreamDepth;
import dev.perpwire.broker.model.StreamKline;
import dev.perpwire.broker.model.StreamTicker;
import dev.perpwire.broker.model.StreamTrade;
import dev.perpwire.internal.session.Session;
import dev.perpwire.internal.stream.assembly.Batch;
import dev.perpwire.internal.stream.assembly.BookUpdate;
import dev.perpwire.internal.stream.assembly.TradeReport;
import dev.perpwire.internal.stream.assembly.Updates;
import dev.perpwire.internal.stream.source.Channel;
import dev.perpwire.internal.stream.source.Source;
import dev.perpwire.internal.stream.source.StreamAdapter;
import dev.perpwire.internal.trading.Reported;
import dev.perpwire.internal.value.CandleValue;
import dev.perpwire.internal.value.LevelValue;
import dev.perpwire.internal.value.OrderBookValue;
import dev.perpwire.internal.value.TickerValue;
import dev.perpwire.internal.value.TradeValue;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The market feeds on BHEX and ACE. They use version 1 of the stream, which starts each
 * subscription with the current state, and its whole books, since a lost change cannot be detected.
 */
record BrokerStreamAdapter(Session session) implements StreamAdapter {
  private static final Pattern VERSION = Pattern.compile("([0-9]{1,18})(_.*)?");

  @Override
  public Source<BookUpdate> orderBook(Instrument instrument, int depth) {
    String symbol = instrument.symbol();
    return source(
        BrokerChannels.depth(symbol), push -> Updates.map(push.data(), it -> book(symbol, it)));
  }

  @Override
  public Source<Batch<TradeReport>> trades(Instrument instrument) {
    return source(
        BrokerChannels.trades(instrument.symbol()),
        push ->
            Updates.trades(
                Updates.map(push.data(), BrokerStreamAdapter::trade),
                Boolean.TRUE.equals(push.first())));
  }

  @Override
  public Source<Ticker> ticker(Instrument instrument) {
    String symbol = instrument.symbol();
    return source(
        BrokerChannels.ticker(symbol), push -> Updates.map(push.data(), it -> ticker(symbol, it)));
  }

  @Override
  public Source<Batch<Candle>> candles(Instrument instrument, CandleInterval interval) {
    KlineInterval length = Reported.named(KlineInterval.values(), interval);
    return source(
        BrokerChannels.klines(instrument.symbol(), length),
        push ->
            Updates.candles(
                Updates.map(push.data(), BrokerStreamAdapter::candle),
                Boolean.TRUE.equals(push.first())));
  }

  private <M, U> Source<U> source(Channel<M> channel, Function<M, List<U>> updatesIn) {
    return BrokerSockets.of(session).v1().source(channel, updatesIn);
  }

  private static BookUpdate book(String symbol, StreamDepth book) {
    Updates.requireAbout(symbol, book.symbol());
    return BookUpdate.whole(
        new OrderBookValue(symbol, levels(book.bids()), levels(book.asks()), instant(book.time())),
        version(book.version()));
  }

  private static List<OrderBook.Level> levels(List<DepthLevel> levels) {
    return Updates.map(levels, level -> new LevelValue(level.price(), level.quantity()));
  }

  private static long version(@Nullable String text) {
    Matcher number = VERSION.matcher(String.valueOf(text));
    return number.matches() ? Long.parseLong(number.group(1)) : BookUpdate.UNVERSIONED;
  }

  private static TradeReport trade(StreamTrade trade) {
    return new TradeReport(
        trade.id(),
        new TradeValue(
            Instant.ofEpochMilli(trade.time()),
            trade.price(),
            trade.quantity(),
            optional(trade.takerBought()).map(bought -> bought ? Side.BUY : Side.SELL)));
  }

  private static Ticker ticker(String symbol, StreamTicker ticker) {
    Updates.requireAbout(symbol, ticker.symbol());
    return TickerValue.builder()
        .symbol(symbol)
        .lastPrice(nonZero(ticker.close()))
        .open(nonZero(ticker.open()))
        .high(nonZero(ticker.high()))
        .low(nonZero(ticker.low()))
        .volume(optional(ticker.volume()))
        .time(instant(ticker.time()))
        .build();
  }

  private static Candle candle(StreamKline bar) {
    return CandleValue.builder()
        .openTime(Instant.ofEpochMilli(bar.openTime()))
        .open(bar.open())
        .high(bar.high())
        .low(bar.low())
        .close(bar.close())
        .volume(Optional.of(bar.volume()))
        .build();
  }
}
