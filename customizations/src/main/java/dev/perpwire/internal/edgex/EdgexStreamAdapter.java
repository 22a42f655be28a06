package dev.perpwire.internal.edgex;

import static dev.perpwire.internal.trading.Reported.optional;
import static dev.perpwire.internal.trading.Reported.required;

import dev.perpwire.Candle;
import dev.perpwire.CandleInterval;
import dev.perpwire.Instrument;
import dev.perpwire.OrderBook;
import dev.perpwire.Side;
import dev.perpwire.Ticker;
import dev.perpwire.UnreadableReplyException;
import dev.perpwire.edgex.model.DepthLevel;
import dev.perpwire.edgex.model.EdgexBookLevel;
import dev.perpwire.edgex.model.EdgexDataType;
import dev.perpwire.edgex.model.EdgexDepth;
import dev.perpwire.edgex.model.EdgexTrade;
import dev.perpwire.edgex.model.EdgexTradeContent;
import dev.perpwire.edgex.model.KlineType;
import dev.perpwire.edgex.model.PriceType;
import dev.perpwire.internal.Failure;
import dev.perpwire.internal.session.Session;
import dev.perpwire.internal.stream.assembly.Batch;
import dev.perpwire.internal.stream.assembly.BookUpdate;
import dev.perpwire.internal.stream.assembly.TradeReport;
import dev.perpwire.internal.stream.assembly.Updates;
import dev.perpwire.internal.stream.source.Channel;
import dev.perpwire.internal.stream.source.Source;
import dev.perpwire.internal.stream.source.StreamAdapter;
import dev.perpwire.internal.trading.Listing;
import dev.perpwire.internal.trading.Reported;
import dev.perpwire.internal.value.LevelValue;
import dev.perpwire.internal.value.OrderBookValue;
import dev.perpwire.internal.value.TradeValue;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** The market feeds on edgeX. */
record EdgexStreamAdapter(Session session, Listing<?> listing) implements StreamAdapter {
  @Override
  public Source<BookUpdate> orderBook(Instrument instrument, int depth) {
    // A change starts at the version where the last one ended. V1's example starts one later.
    int slack = EdgexSockets.isV1(session) ? 1 : 0;
    DepthLevel level = EdgexMarketAdapter.levelFor(depth);
    int kept = Integer.parseInt(String.valueOf(level.value()));
    return source(
        EdgexChannels.depth(instrument.id(), level),
        push -> {
          boolean snapshot = isSnapshot(push.content().dataType());
          return Updates.map(
              push.content().data(), it -> book(instrument, it, snapshot, slack, kept));
        });
  }

  @Override
  public Source<Batch<TradeReport>> trades(Instrument instrument) {
    return source(EdgexChannels.trades(instrument.id()), push -> trades(push.content()));
  }

  @Override
  public Source<Ticker> ticker(Instrument instrument) {
    return source(
        EdgexChannels.ticker(instrument.id()),
        push ->
            Updates.map(
                push.content().data(),
                ticker -> {
                  Updates.requireAbout(instrument.id(), ticker.contractId());
                  return EdgexQuotes.ticker(ticker, listing.symbolOf(instrument.id()));
                }));
  }

  @Override
  public Source<Batch<Candle>> candles(Instrument instrument, CandleInterval interval) {
    KlineType length = Reported.named(KlineType.values(), interval);
    return source(
        EdgexChannels.klines(instrument.id(), PriceType.LAST_PRICE, length),
        push ->
            Updates.candles(
                Updates.map(push.content().data(), EdgexQuotes::candle),
                isSnapshot(push.content().dataType())));
  }

  private <M, U> Source<U> source(Channel<M> channel, Function<M, List<U>> updatesIn) {
    return EdgexSockets.of(session).market().source(channel, updatesIn);
  }

  private BookUpdate book(
      Instrument instrument, EdgexDepth depth, boolean snapshot, int slack, int kept) {
    Updates.requireAbout(instrument.id(), depth.contractId());
    OrderBook levels =
        new OrderBookValue(
            listing.symbolOf(instrument.id()),
            levels(depth.bids()),
            levels(depth.asks()),
            Optional.empty());
    long end = required(depth.endVersion(), "a book's endVersion");
    if (snapshot) {
      return BookUpdate.whole(levels, end);
    }
    long start = required(depth.startVersion(), "a change's startVersion");
    return new BookUpdate(
        levels, end, version -> start >= version && start <= version + slack && end >= start, kept);
  }

  private static List<OrderBook.Level> levels(List<EdgexBookLevel> levels) {
    return Updates.map(levels, level -> new LevelValue(level.price(), level.size()));
  }

  /** A snapshot lists the newest first, and a change the oldest. */
  private static List<Batch<TradeReport>> trades(EdgexTradeContent content) {
    boolean snapshot = isSnapshot(content.dataType());
    List<TradeReport> trades = Updates.map(content.data(), EdgexStreamAdapter::trade);
    if (snapshot) {
      Collections.reverse(trades);
    }
    return Updates.trades(trades, snapshot);
  }

  private static TradeReport trade(EdgexTrade trade) {
    return new TradeReport(
        trade.ticketId(),
        new TradeValue(
            Instant.ofEpochMilli(trade.time()),
            trade.price(),
            trade.size(),
            optional(trade.isBuyerMaker()).map(takerSold -> takerSold ? Side.SELL : Side.BUY)));
  }

  /** The venue's letter case varies. */
  private static boolean isSnapshot(EdgexDataType type) {
    if (type.value().equalsIgnoreCase(EdgexDataType.CHANGED.value())) {
      return false;
    }
    if (type.value().equalsIgnoreCase(EdgexDataType.SNAPSHOT.value())) {
      return true;
    }
    throw new UnreadableReplyException(Failure.of("A push is neither a snapshot nor a change"));
  }
}
